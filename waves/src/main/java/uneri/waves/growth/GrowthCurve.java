package uneri.waves.growth;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;
import static uneri.waves.Checks.require;
import static uneri.waves.Constants.GRAVITY;

import uneri.waves.Calculus;

/** Growth with fetch under a steady wind. Winds are U10 in m/s, fetches in m and durations in s. */
public interface GrowthCurve {
  /** The fetch-limited wave. */
  SignificantWave grow(double windSpeed, double fetch);

  /** The speed in m/s at which a wave of this period carries its energy. */
  default double groupSpeed(double period) {
    return GRAVITY * period / (4 * PI);
  }

  /** The time that the growing waves take to cross the fetch. */
  default double minimumDuration(double windSpeed, double fetch) {
    positive("wind", windSpeed);
    if (nonNegative("fetch", fetch) == 0) {
      return 0;
    }
    // x = F u^12 removes the singularity at the coast.
    return Calculus.integrate(
        u -> 12 * fetch * pow(u, 11) / groupSpeed(grow(windSpeed, fetch * pow(u, 12)).period()),
        0,
        1);
  }

  /** The fetch that the wind can make use of in a given time. */
  default double minimumFetch(double windSpeed, double duration) {
    if (nonNegative("duration", duration) == 0) {
      return 0;
    }
    // No wind sea's energy outruns its wind.
    double farthest = log(positive("wind", windSpeed) * duration);
    return exp(
        Calculus.root(
            x -> log(minimumDuration(windSpeed, exp(x)) / duration), farthest - 40, farthest));
  }

  /**
   * The sea under whichever of fetch and duration is the tighter limit; duration may be infinite.
   */
  default WindSea estimate(double windSpeed, double fetch, double duration) {
    require(duration > 0, "duration must be greater than 0");
    double needed = minimumDuration(positive("wind", windSpeed), positive("fetch", fetch));
    if (duration >= needed) {
      return new WindSea(grow(windSpeed, fetch), WindSea.Limit.FETCH, fetch, needed);
    }
    double used = min(fetch, minimumFetch(windSpeed, duration));
    return new WindSea(grow(windSpeed, used), WindSea.Limit.DURATION, used, needed);
  }
}
