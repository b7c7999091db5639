package uneri.waves.growth;

import static java.lang.Math.PI;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Constants.GRAVITY;

/** H1/3 in m and T1/3 in s. */
public record SignificantWave(double height, double period) {
  /** The peak period over T1/3, as Mitsuyasu observed it in wind seas. */
  public static final double PEAK_PERIOD_RATIO = 1.05;

  public SignificantWave {
    nonNegative("height", height);
    nonNegative("period", period);
  }

  /** Height over the deep-water wavelength. */
  public double steepness() {
    return 2 * PI * height / (GRAVITY * square(period));
  }
}
