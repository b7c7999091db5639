package uneri.waves.distribution;

import static java.lang.Math.max;
import static uneri.waves.Checks.between;

import java.util.function.DoubleUnaryOperator;
import uneri.waves.Calculus;

/** A law for the heights of individual waves, in m. */
public interface HeightDistribution {
  /** 1/m. */
  double density(double height);

  /** A height above which there is no probability worth counting. */
  double upperBound();

  /** The mean of a quantity that is known for a regular wave of each height (Goda 1975). */
  default double expectation(DoubleUnaryOperator quantity) {
    return Calculus.integrate(h -> quantity.applyAsDouble(h) * density(h), 0, upperBound());
  }

  default double exceedance(double height) {
    return height >= upperBound()
        ? 0
        : Calculus.integrate(this::density, max(0, height), upperBound());
  }

  /** The mean of the highest 1/n of the waves. */
  default double meanOfHighest(double n) {
    between("n", n, 1, 1e9);
    double threshold = n == 1 ? 0 : Calculus.root(h -> exceedance(h) - 1 / n, 0, upperBound());
    return n * Calculus.integrate(h -> h * density(h), threshold, upperBound());
  }
}
