package uneri.waves.distribution;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.between;
import static uneri.waves.Checks.positive;

import org.apache.commons.math3.special.Erf;

/** Heights in a narrow-banded linear sea (Longuet-Higgins 1952), from their RMS in m. */
public record Rayleigh(double rms) implements HeightDistribution {
  private static final double SIGNIFICANT_OVER_RMS = new Rayleigh(1).meanOfHighest(3);

  public Rayleigh {
    positive("height", rms);
  }

  public static Rayleigh ofSignificantHeight(double h13) {
    return new Rayleigh(positive("the significant height", h13) / SIGNIFICANT_OVER_RMS);
  }

  /** From the variance of the elevation, m². */
  public static Rayleigh ofVariance(double m0) {
    return new Rayleigh(sqrt(8 * positive("variance", m0)));
  }

  @Override
  public double density(double height) {
    return 2 * max(0, height) / square(rms) * exceedance(height);
  }

  @Override
  public double upperBound() {
    return 8 * rms;
  }

  @Override
  public double exceedance(double height) {
    return exp(-square(max(0, height) / rms));
  }

  /** The height that this share of the waves exceeds. */
  public double heightExceededBy(double share) {
    return rms * sqrt(-log(between("probability", share, 0, 1)));
  }

  @Override
  public double meanOfHighest(double n) {
    double threshold = sqrt(log(between("n", n, 1, 1e9)));
    return rms * (threshold + sqrt(PI) / 2 * n * Erf.erfc(threshold));
  }

  public double mean() {
    return rms * sqrt(PI) / 2;
  }

  public double standardDeviation() {
    return rms * sqrt(1 - PI / 4);
  }
}
