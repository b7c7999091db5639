package uneri.waves.distribution;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.positive;

import uneri.waves.Calculus;

/** Longuet-Higgins's (1983) joint law of a = H/(2σ) and t = T/T01, at spectral narrowness nu. */
public record LonguetHigginsJoint(double nu) {
  /** The theory is for spectra no broader than this. */
  public static final double BROADEST = 0.6;

  public LonguetHigginsJoint {
    positive("nu", nu);
  }

  double normalisation() {
    return 2 / (1 + 1 / sqrt(1 + nu * nu));
  }

  public double density(double a, double t) {
    return a <= 0 || t <= 0
        ? 0
        : normalisation() / (sqrt(2 * PI) * nu) * square(a / t) * exp(-a * a * offset(t) / 2);
  }

  public double amplitudeDensity(double a) {
    return normalisation() * max(0, a) * exp(-a * a / 2) * Calculus.normalProbability(a / nu);
  }

  public double periodDensity(double t) {
    return t <= 0 ? 0 : normalisation() * pow(offset(t), -1.5) / (2 * nu * t * t);
  }

  /** The density of t among waves of amplitude a. */
  public double conditionalDensity(double t, double a) {
    return density(a, t) / amplitudeDensity(a);
  }

  /** The t below which this share of the waves of amplitude a lie. */
  public double periodQuantile(double share, double a) {
    return 1 / (1 - nu / a * Calculus.normalQuantile(share * Calculus.normalProbability(a / nu)));
  }

  public double modalAmplitude() {
    return sqrt(2 * modalPeriod());
  }

  public double modalPeriod() {
    return 1 / (1 + nu * nu);
  }

  private double offset(double t) {
    return 1 + square((1 - 1 / t) / nu);
  }
}
