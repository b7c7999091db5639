package uneri.waves.growth;

import static java.lang.Math.pow;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;
import static uneri.waves.Constants.GRAVITY;

/** Wilson IV with Goda's (2003) power laws for the minimum duration and fetch. */
public final class GodaProcedure implements GrowthCurve {
  @Override
  public SignificantWave grow(double windSpeed, double fetch) {
    return GrowthLaw.WILSON.grow(windSpeed, fetch);
  }

  @Override
  public double minimumDuration(double windSpeed, double fetch) {
    return 3600
        * pow(nonNegative("fetch", fetch) / 1000, 0.73)
        * pow(positive("wind", windSpeed), -0.46);
  }

  @Override
  public double minimumFetch(double windSpeed, double duration) {
    return 1000
        * pow(nonNegative("duration", duration) / 3600, 1.37)
        * pow(positive("wind", windSpeed), 0.63);
  }

  /** Whether the power laws are within about 6 % of the integral they stand for. */
  public static boolean holds(double windSpeed, double fetch) {
    double scaledFetch = GRAVITY * fetch / square(windSpeed);
    return scaledFetch > 50 && scaledFetch < 5e4;
  }

  /** Goda's rough T1/3 of a wind sea, s, from its height in m. */
  public static double periodFromHeight(double height) {
    return 3.3 * pow(nonNegative("height", height), 0.63);
  }
}
