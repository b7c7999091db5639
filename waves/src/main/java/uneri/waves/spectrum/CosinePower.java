package uneri.waves.spectrum;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;

import org.apache.commons.math3.special.Gamma;

/** G0 cos^2s(θ/2) with one s for all frequencies (Longuet-Higgins et al. 1963). */
public record CosinePower(double s) implements Spreading {
  public CosinePower {
    nonNegative("s", s);
  }

  /** From a circular standard deviation in radians; sqrt(2), or 81°, is isotropic. */
  public static CosinePower withSpread(double spread) {
    return new CosinePower(max(0, 2 / square(positive("spread", spread)) - 1));
  }

  /** G0, 1/rad. */
  public double peakDensity() {
    return exp(Gamma.logGamma(s + 1) - Gamma.logGamma(s + 0.5)) / (2 * sqrt(PI));
  }

  @Override
  public double density(double frequency, double angle) {
    return peakDensity() * pow(abs(cos(angle / 2)), 2 * s);
  }

  @Override
  public double spread(double frequency) {
    return sqrt(2 / (s + 1));
  }
}
