package uneri.waves.paddle;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.cosh;
import static java.lang.Math.hypot;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.tanh;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.positive;
import static uneri.waves.Constants.GRAVITY;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import uneri.waves.Calculus;
import uneri.waves.linear.LinearWave;

/**
 * A paddle with water on one side, moving as (S/2) sin ωt, where S is the full stroke at the
 * surface (Biésel and Suquet 1951). Strokes are in m and densities in kg/m³.
 */
public record Wavemaker(Paddle paddle, LinearWave wave) {
  private static final int MODES = 200;

  public Wavemaker {
    positive("depth", wave.depth());
  }

  /** A load that acts against the paddle: resistive cos ωt + inertial sin ωt. */
  public record Load(double resistive, double inertial) {
    public double amplitude() {
      return hypot(resistive, inertial);
    }
  }

  /** The wave height far from the paddle over the stroke. */
  public double heightOverStroke() {
    return 4
        * wave.wavenumber()
        * paddle.progressiveShare(wave)
        * tanh(wave.relativeDepth())
        / norm();
  }

  /** (sinh 2kh + 2kh)/cosh² kh. */
  private double norm() {
    double x = wave.relativeDepth();
    return 2 * tanh(x) + 2 * x / square(cosh(x));
  }

  /** The coefficient of cosh k(h+z) sin(kx - ωt) in the potential, m²/s. */
  public double progressiveAmplitude(double stroke) {
    return surfacePotential(stroke) / cosh(wave.relativeDepth());
  }

  private double surfacePotential(double stroke) {
    return 2 * wave.angularFrequency() * stroke * paddle.progressiveShare(wave) / norm();
  }

  /** kn h of an evanescent mode, counted from 1. */
  public double evanescentRoot(int mode) {
    double scaledDepth = square(wave.angularFrequency()) * wave.depth() / GRAVITY;
    return Calculus.root(
        x -> x + Math.atan(scaledDepth / x) - mode * PI, (mode - 0.5) * PI, mode * PI);
  }

  /** The coefficient of exp(-kn x) cos kn(h+z) cos ωt in the potential, m²/s. */
  public double evanescentAmplitude(int mode, double stroke) {
    double root = evanescentRoot(mode);
    return -2
        * wave.angularFrequency()
        * stroke
        * paddle.evanescentShare(root, wave.depth())
        / (sin(2 * root) + 2 * root);
  }

  /** The dynamic force, N/m. */
  public Load force(double stroke, double density) {
    return load(Paddle.PISTON, stroke, density);
  }

  /** The dynamic moment about the bed, N m/m. */
  public Load moment(double stroke, double density) {
    Load load = load(Paddle.FLAP, stroke, density);
    return new Load(wave.depth() * load.resistive, wave.depth() * load.inertial);
  }

  private Load load(Paddle weighting, double stroke, double density) {
    double factor = positive("density", density) * wave.angularFrequency();
    // Modes matter until they are much shorter than the progressive wave.
    int modes = MODES + (int) min(1e4, 20 * wave.relativeDepth());
    double inertial =
        IntStream.rangeClosed(1, modes)
            .mapToDouble(
                n ->
                    evanescentAmplitude(n, stroke)
                        * weighting.evanescentShare(evanescentRoot(n), wave.depth()))
            .sum();
    return new Load(
        factor * surfacePotential(stroke) * weighting.progressiveShare(wave), factor * inertial);
  }

  /** N/m. */
  public double hydrostaticForce(double density) {
    return density * GRAVITY * square(wave.depth()) / 2;
  }

  /** About the bed, N m/m. */
  public double hydrostaticMoment(double density) {
    return hydrostaticForce(density) * wave.depth() / 3;
  }

  /** The level z at which the whole force acts, at a phase ωt in radians. */
  public double centreOfPressure(double stroke, double density, double phase) {
    Load force = force(stroke, density);
    Load moment = moment(stroke, density);
    return (hydrostaticMoment(density)
                + moment.resistive * cos(phase)
                + moment.inertial * sin(phase))
            / (hydrostaticForce(density)
                + force.resistive * cos(phase)
                + force.inertial * sin(phase))
        - wave.depth();
  }

  /** Mean power, W/m. */
  public double power(double stroke, double density) {
    return radiationDamping(density) * square(wave.angularFrequency() * stroke / 2) / 2;
  }

  /** N s/m per metre of width, on the velocity at the surface. */
  public double radiationDamping(double density) {
    return 4 * density * wave.angularFrequency() * square(paddle.progressiveShare(wave)) / norm();
  }

  /** kg per metre of width, on the acceleration at the surface. */
  public double addedMass(double density) {
    return -2 * load(paddle, 1, density).inertial / square(wave.angularFrequency());
  }

  /** The paddle's displacement over the elevation it makes, which it lags by 90°. */
  public Complex displacementOverElevation() {
    return new Complex(0, -1 / heightOverStroke());
  }
}
