package uneri.waves.distribution;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.positive;
import static uneri.waves.Constants.GRAVITY;

import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.special.Gamma;
import uneri.waves.Calculus;

/** Periods in a single-peaked wind sea (Bretschneider 1959), from their mean in s. */
public record BretschneiderPeriods(double mean) {
  /** T1/3 over the mean period, as Goda observed it. */
  public static final double SIGNIFICANT_OVER_MEAN = 1.1;

  public BretschneiderPeriods {
    positive("the mean period", mean);
  }

  /** 1/s. */
  public double density(double period) {
    return 2.7 * pow(max(0, period) / mean, 3) / mean * exceedance(period);
  }

  public double exceedance(double period) {
    return exp(-0.675 * pow(max(0, period) / mean, 4));
  }

  public double standardDeviation() {
    return mean * pow(0.675, -0.25) * sqrt(Gamma.gamma(1.5) - square(Gamma.gamma(1.25)));
  }

  /** The mean of a quantity of height and period, taking the two as independent (Saville 1962). */
  public double expectation(HeightDistribution heights, DoubleBinaryOperator quantity) {
    return heights.expectation(
        h -> Calculus.integrate(t -> quantity.applyAsDouble(h, t) * density(t), 0, 3 * mean));
  }

  /** The share of waves that break in deep water, at 2πH/(gT²) > 0.17 (Nath and Ramsey 1974). */
  public double breakingProbability(Rayleigh heights) {
    double limit = 0.17 * GRAVITY * square(mean) / (2 * PI);
    return 1 / (1 + PI / 2.7 * square(limit / heights.mean()));
  }
}
