package uneri.waves.paddle;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.finite;
import static uneri.waves.Checks.positive;
import static uneri.waves.Checks.require;

import java.util.ArrayList;
import java.util.List;
import uneri.waves.linear.LinearWave;

/**
 * A segmented paddle whose phase runs along it as exp(i l y). Results are relative to the same
 * stroke with all segments in phase.
 *
 * @param alongWavenumber l, rad/m
 */
public record SnakeWavemaker(LinearWave wave, double alongWavenumber) {
  public SnakeWavemaker {
    finite("the wavenumber along the paddle", alongWavenumber);
  }

  /**
   * A mode that propagates between side walls: cos(q y) if even, else sin(q y).
   *
   * @param direction radians from the axis of the two plane waves that form it
   * @param amplitude over that of the long-crested wave, signed; odd modes lead by 90°
   * @param power over that of the long-crested wave
   */
  public record Mode(boolean even, int order, double direction, double amplitude, double power) {}

  /** For waves that leave at an angle in radians from the normal. */
  public static SnakeWavemaker aimed(LinearWave wave, double angle) {
    require(abs(angle) < PI / 2, "the angle must be less than 90° from the normal");
    return new SnakeWavemaker(wave, wave.wavenumber() * sin(angle));
  }

  /** Radians from the normal in an unbounded basin; NaN when l > k and nothing propagates. */
  public double direction() {
    return Math.asin(alongWavenumber / wave.wavenumber());
  }

  /** The factor on both height and power in an unbounded basin. */
  public double obliquity() {
    return 1 / cos(direction());
  }

  /** The propagating modes in a tank of this full width in m. */
  public List<Mode> modes(double width) {
    double half = positive("width", width) / 2;
    require(
        wave.wavenumber() * width < 1e4,
        "the tank is over 1500 wavelengths wide; leave the width out");
    List<Mode> modes = new ArrayList<>();
    for (int j = 0; j * PI / width < wave.wavenumber(); j++) {
      boolean even = j % 2 == 0;
      double across = j * PI / width;
      double share =
          sinc((alongWavenumber - across) * half)
              + (even ? 1 : -1) * sinc((alongWavenumber + across) * half);
      double direction = Math.asin(across / wave.wavenumber());
      double amplitude = (j == 0 ? share / 2 : share) / cos(direction);
      modes.add(
          new Mode(
              even,
              j / 2,
              direction,
              amplitude,
              square(amplitude) * cos(direction) / (j == 0 ? 1 : 2)));
    }
    return modes;
  }

  /**
   * Whether a cross-tank mode lies within 0.5 % of the wavenumber, where the theory is singular.
   */
  public boolean isResonant(double width) {
    double halfWaves = wave.wavenumber() * width / PI;
    return abs(halfWaves - Math.rint(halfWaves)) < min(0.05, 0.005 * halfWaves);
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : sin(x) / x;
  }
}
