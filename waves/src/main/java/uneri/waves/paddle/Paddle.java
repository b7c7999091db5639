package uneri.waves.paddle;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tanh;

import uneri.waves.linear.LinearWave;

/** How a paddle's displacement varies with depth. */
public enum Paddle {
  PISTON,
  /** Hinged at the bed. */
  FLAP;

  /**
   * The depth integral of the displacement times cosh k(h+z), over cosh kh so that it is bounded.
   */
  double progressiveShare(LinearWave wave) {
    double x = wave.relativeDepth();
    double lost = this == PISTON ? 0 : tanh(x / 2) / x;
    return tanh(x) * (1 - lost) / wave.wavenumber();
  }

  /** The depth integral of the displacement times cos kn(h+z), where root is kn h. */
  double evanescentShare(double root, double depth) {
    return depth * (sin(root) + (this == PISTON ? 0 : (cos(root) - 1) / root)) / root;
  }
}
