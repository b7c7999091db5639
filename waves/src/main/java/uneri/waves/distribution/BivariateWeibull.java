package uneri.waves.distribution;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.between;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import uneri.waves.Calculus;

/**
 * The joint law of x = H/Hrms and t = T/Trms of Kimura et al. (1977).
 *
 * @param m the shape for heights; 2 is Rayleigh
 * @param n the shape for periods
 * @param kappa the correlation parameter, from 0 to 0.99
 */
public record BivariateWeibull(double m, double n, double kappa) {
  private static final double STRONGEST = 0.99;

  public BivariateWeibull {
    between("the height shape m", m, 0.5, 50);
    between("the period shape n", n, 0.5, 50);
    between("kappa", kappa, 0, STRONGEST);
  }

  /**
   * Rayleigh heights, n from the mean period over the RMS period, and kappa from the correlation of
   * height and period. What the law cannot represent, such as a negative correlation, is clamped.
   */
  public static BivariateWeibull fit(double meanOverRmsPeriod, double correlation) {
    double n = solve(shape -> mean(shape) - meanOverRmsPeriod, 0.5, 50);
    return withCorrelation(2, n, correlation);
  }

  /** With kappa from the correlation of height and period, clamped to its range. */
  public static BivariateWeibull withCorrelation(double m, double n, double correlation) {
    between("correlation", correlation, -1, 1);
    return new BivariateWeibull(
        m, n, solve(k -> new BivariateWeibull(m, n, k).correlation() - correlation, 0, STRONGEST));
  }

  private static double solve(DoubleUnaryOperator rising, double from, double to) {
    if (rising.applyAsDouble(from) >= 0) {
      return from;
    }
    return rising.applyAsDouble(to) <= 0 ? to : Calculus.root(rising, from, to);
  }

  /** The mean period over the RMS period. */
  public double meanPeriod() {
    return mean(n);
  }

  private static double mean(double shape) {
    return Gamma.gamma(1 + 1 / shape) / sqrt(Gamma.gamma(1 + 2 / shape));
  }

  static double scale(double shape) {
    return pow(Gamma.gamma(1 + 2 / shape), -shape / 2) / 2;
  }

  public double density(double x, double t) {
    return densityAt(x, t, kappa);
  }

  /**
   * Kimura and Taniguchi's modification, for single-peaked spectra. Its variable and sign are a
   * reading of a text that is not legible there. It keeps the period marginal, but not the
   * height's.
   */
  public double modifiedDensity(double x, double t) {
    return densityAt(x, t, modifiedKappa(t));
  }

  /** The correlation parameter that the modification uses at t. */
  public double modifiedKappa(double t) {
    double clamped = max(0.4, min(1.6, t));
    return max(0, min(STRONGEST, kappa * (1 + (0.46 * n - 1.05) * (1 - clamped))));
  }

  private double densityAt(double x, double t, double k) {
    if (x <= 0 || t <= 0) {
      return 0;
    }
    // Both are exponential variates with mean 1.
    double u = pow(x, m) / (2 * scale(m));
    double v = pow(t, n) / (2 * scale(n));
    double free = 1 - k * k;
    double argument = 2 * k * sqrt(u * v) / free;
    return m * u / x * n * v / t / free * exp(argument - (u + v) / free) * scaledBesselI0(argument);
  }

  /** The marginal density of t, the same with and without the modification. */
  public double periodDensity(double t) {
    double v = pow(t, n) / (2 * scale(n));
    return t <= 0 ? 0 : n * v / t * exp(-v);
  }

  /** Of height and period. */
  public double correlation() {
    double series = 0;
    double term = 1;
    for (int j = 0; j < 5000 && abs(term) > 1e-17; j++) {
      term *= (j - 1 / m) * (j - 1 / n) / square(j + 1) * kappa * kappa;
      series += term;
    }
    return mean(m) * mean(n) * series / sqrt((1 - square(mean(m))) * (1 - square(mean(n))));
  }

  /** The mean of a quantity of x and t (Battjes 1974). */
  public double expectation(DoubleBinaryOperator quantity) {
    return integrate((x, t) -> quantity.applyAsDouble(x, t) * density(x, t));
  }

  /** The same under the modification. */
  public double modifiedExpectation(DoubleBinaryOperator quantity) {
    return integrate((x, t) -> quantity.applyAsDouble(x, t) * modifiedDensity(x, t));
  }

  /** The midpoint rule in the square roots, where the integrand is flat at both ends. */
  private double integrate(DoubleBinaryOperator function) {
    int steps = 250;
    double highest = pow(60 * scale(m), 1 / m);
    double longest = pow(60 * scale(n), 1 / n);
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      for (int j = 0; j < steps; j++) {
        double u = (i + 0.5) / steps;
        double v = (j + 0.5) / steps;
        sum += 4 * u * v * function.applyAsDouble(highest * u * u, longest * v * v);
      }
    }
    return sum * highest * longest / square(steps);
  }

  /** I0(x) exp(-x), by its power series or, for large x, its asymptotic one. */
  private static double scaledBesselI0(double x) {
    boolean small = x < 25;
    double sum = 1;
    double term = 1;
    for (int j = 1; term > 1e-16 * sum; j++) {
      term *= small ? square(x / (2 * j)) : square(2 * j - 1) / (8 * j * x);
      sum += term;
    }
    return small ? sum * exp(-x) : sum / sqrt(2 * PI * x);
  }
}
