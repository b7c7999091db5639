package uneri.waves.distribution;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.between;
import static uneri.waves.Checks.require;

import org.apache.commons.math3.special.Gamma;
import uneri.waves.Calculus;

/**
 * The highest of a number of Rayleigh waves, in m (Davenport 1964; Goda 1970). The asymptotic forms
 * are the ones that design manuals print; they need some tens of waves.
 */
public record HighestWave(Rayleigh heights, double waves) {
  private static final double EULER = Gamma.GAMMA;

  public HighestWave {
    between("the number of waves", waves, 1, 1e12);
  }

  /** From H1/3 in m and the number of waves. */
  public static HighestWave of(double h13, double waves) {
    return new HighestWave(Rayleigh.ofSignificantHeight(h13), waves);
  }

  /** The chance that no wave exceeds a height. */
  public double probability(double height) {
    return exp(waves * log1p(-heights.exceedance(height)));
  }

  public double density(double height) {
    return waves * heights.density(height) * pow(1 - heights.exceedance(height), waves - 1);
  }

  /** The exact expected Hmax. */
  public double mean() {
    return Calculus.integrate(h -> 1 - probability(h), 0, heights.upperBound());
  }

  /** The most probable Hmax, asymptotically. */
  public double mode() {
    return heights.rms() * sqrt(log(waves));
  }

  /** Goda's asymptotic mean, to first order. */
  public double godaMean() {
    return mode() * (1 + EULER / (2 * log(waves)));
  }

  /** Davenport's asymptotic mean, to second order. */
  public double asymptoticMean() {
    return godaMean() - mode() * (PI * PI / 6 + square(EULER)) / (8 * square(log(waves)));
  }

  /** The height that Hmax exceeds with this chance, asymptotically. */
  public double exceededWith(double risk) {
    require(risk > 0 && risk < 1, "risk must lie between 0 and 1");
    return heights.heightExceededBy(min(1, -log1p(-risk) / waves));
  }
}
