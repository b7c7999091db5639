package uneri.waves.growth;

import static java.lang.Math.PI;
import static java.lang.Math.cbrt;
import static java.lang.Math.expm1;
import static java.lang.Math.log1p;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.require;
import static uneri.waves.Constants.GRAVITY;

/** The deep-water growth laws. */
public enum GrowthLaw implements GrowthCurve {
  /** Sverdrup, Munk and Bretschneider, in Bretschneider's (1970) form. */
  SMB {
    @Override
    double scaledHeight(double scaledFetch) {
      return 0.283 * tanh(0.0125 * pow(scaledFetch, 0.42));
    }

    @Override
    double scaledPeriod(double scaledFetch) {
      return 1.20 * tanh(0.077 * pow(scaledFetch, 0.25));
    }

    @Override
    double scaledFetch(double development) {
      return pow((log1p(development) - log1p(-development)) / 2 / 0.0125, 1 / 0.42);
    }
  },

  /** Wilson's (1965) formula IV. */
  WILSON {
    @Override
    double scaledHeight(double scaledFetch) {
      return 0.30 * -expm1(-2 * log1p(0.004 * sqrt(scaledFetch)));
    }

    @Override
    double scaledPeriod(double scaledFetch) {
      return 1.37 * -expm1(-5 * log1p(0.008 * cbrt(scaledFetch)));
    }

    @Override
    double scaledFetch(double development) {
      return square(expm1(-log1p(-development) / 2) / 0.004);
    }
  };

  /** gH/U² at gF/U². */
  abstract double scaledHeight(double scaledFetch);

  /** gT/(2πU) at gF/U². */
  abstract double scaledPeriod(double scaledFetch);

  /** gF/U² at which the height is this share of its fully developed value. */
  abstract double scaledFetch(double development);

  /** The fetch may be infinite, for a fully developed sea; a calm raises no waves. */
  @Override
  public SignificantWave grow(double windSpeed, double fetch) {
    require(fetch >= 0, "fetch must be 0 or more");
    double length = square(nonNegative("wind", windSpeed)) / GRAVITY;
    if (length == 0) {
      return new SignificantWave(0, 0);
    }
    return new SignificantWave(
        length * scaledHeight(fetch / length),
        2 * PI * windSpeed / GRAVITY * scaledPeriod(fetch / length));
  }

  /** The fetch in m over which this wind raises this height; infinite if it never could. */
  public double equivalentFetch(double windSpeed, double height) {
    double limit = grow(windSpeed, Double.POSITIVE_INFINITY).height();
    return nonNegative("height", height) >= limit
        ? Double.POSITIVE_INFINITY
        : square(windSpeed) / GRAVITY * scaledFetch(height / limit);
  }
}
