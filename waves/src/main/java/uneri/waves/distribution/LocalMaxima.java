package uneri.waves.distribution;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.between;

import uneri.waves.Calculus;

/**
 * The levels x of all local maxima, in standard deviations of the elevation (Cartwright and
 * Longuet-Higgins 1956): Rayleigh at a spectral width of 0, Gaussian at 1.
 */
public record LocalMaxima(double epsilon) {
  public LocalMaxima {
    between("epsilon", epsilon, 0, 1);
  }

  public double density(double x) {
    double ripples = epsilon == 0 ? 0 : epsilon / sqrt(2 * PI) * exp(-square(x / epsilon) / 2);
    return ripples + x * crests(x);
  }

  public double exceedance(double x) {
    return Calculus.normalProbability(-overWidth(x)) + crests(x);
  }

  /** Twice this, times the standard deviation, is the mean crest-to-trough height. */
  public double mean() {
    return regularity() * sqrt(PI / 2);
  }

  /** The share of maxima that lie below the mean level. */
  public double negativeShare() {
    return (1 - regularity()) / 2;
  }

  private double crests(double x) {
    return regularity() * exp(-x * x / 2) * Calculus.normalProbability(regularity() * overWidth(x));
  }

  private double overWidth(double x) {
    return x == 0 ? 0 : x / epsilon;
  }

  private double regularity() {
    return sqrt(1 - square(epsilon));
  }
}
