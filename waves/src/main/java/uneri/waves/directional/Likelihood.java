package uneri.waves.directional;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Isobe's Newton iteration on the likelihood of measured cross-spectra D under a model F. It works
 * on the density with its noise, the direction, ln s and ln(1 + noise), in which the ridges of a
 * noisy band are straight. The last two are bounded, since pure noise has no best value of either.
 */
final class Likelihood {
  static final double LARGEST_S = 1000;

  private static final int PARAMETERS = 4;
  private static final double[] LOWEST = {1e-3, Double.NEGATIVE_INFINITY, log(0.01), log(0.5)};
  private static final double[] HIGHEST = {
    Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, log(LARGEST_S), log(1001)
  };
  private static final int ITERATIONS = 200;
  private static final int HALVINGS = 30;
  private static final double DIFFERENCE = 1e-4;
  private static final double NEGLIGIBLE_GAIN = 1e-10;

  /** The cross-spectra of a sea of unit density. */
  interface Model {
    RealMatrix crossSpectra(double direction, double s, double noise);
  }

  /** The gradient of ln L, minus its Hessian, and the expectation of that, Fisher's information. */
  private record Slopes(RealVector gradient, RealMatrix observed, RealMatrix fisher) {}

  private final RealMatrix data;
  private final Model model;

  /** The data should be scaled so that their diagonal is of order 1. */
  Likelihood(RealMatrix data, Model model) {
    this.data = data;
    this.model = model;
  }

  static RealVector start(double direction, double s, double noise) {
    return bounded(new ArrayRealVector(new double[] {1, direction, log(s), log1p(noise)}));
  }

  private static RealVector bounded(RealVector at) {
    return new ArrayRealVector(
        IntStream.range(0, PARAMETERS)
            .mapToDouble(i -> max(LOWEST[i], min(HIGHEST[i], at.getEntry(i))))
            .toArray());
  }

  private static double density(RealVector at) {
    return at.getEntry(0) * exp(-at.getEntry(3));
  }

  private RealMatrix expected(RealVector at) {
    return model
        .crossSpectra(at.getEntry(1), exp(at.getEntry(2)), expm1(at.getEntry(3)))
        .scalarMultiply(density(at));
  }

  /** ln L but for a constant; minus infinity where F is not positive definite. */
  double logarithm(RealVector at) {
    return Hermitian.factor(expected(at))
        .map(f -> -Hermitian.trace(f.getSolver().getInverse(), data) - Hermitian.logDeterminant(f))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /**
   * Climbs from a start where F is positive definite; the scale is what the data were divided by.
   */
  DirectionalFit maximise(RealVector start, double scale) {
    RealVector at = start;
    double value = logarithm(at);
    boolean converged = false;
    for (int iteration = 0; iteration < ITERATIONS && !converged; iteration++) {
      RealVector from = at;
      double before = value;
      for (RealVector step : steps(slopes(from))) {
        RealVector trial = uphill(from, step, before);
        double reached = logarithm(trial);
        if (reached > value) {
          at = trial;
          value = reached;
        }
      }
      converged = value - before < NEGLIGIBLE_GAIN;
    }
    double reached = value + data.getRowDimension() / 2.0;
    double goodness =
        Hermitian.factor(data)
            .map(d -> exp(Hermitian.logDeterminant(d) + reached))
            .orElse(Double.NaN);
    return new DirectionalFit(
        scale * density(at),
        Math.IEEEremainder(at.getEntry(1), 2 * PI),
        exp(at.getEntry(2)),
        expm1(at.getEntry(3)),
        min(1, goodness),
        converged);
  }

  /**
   * Newton's step where the likelihood is concave; Fisher's, which always points uphill; and the
   * scaled gradient, which still does so when a bound cuts the step short.
   */
  private static List<RealVector> steps(Slopes slopes) {
    RealMatrix diagonal =
        MatrixUtils.createRealDiagonalMatrix(
            IntStream.range(0, PARAMETERS)
                .mapToDouble(i -> slopes.fisher.getEntry(i, i))
                .toArray());
    return Stream.of(slopes.observed, slopes.fisher, diagonal)
        .flatMap(matrix -> Hermitian.factor(matrix).stream())
        .map(factors -> factors.getSolver().solve(slopes.gradient))
        .toList();
  }

  private RealVector uphill(RealVector from, RealVector step, double value) {
    double length = 1 / max(1, step.getLInfNorm());
    for (int halving = 0; halving < HALVINGS; halving++, length /= 2) {
      RealVector trial = bounded(from.combine(1, length, step));
      if (logarithm(trial) >= value) {
        return trial;
      }
    }
    return from;
  }

  private Slopes slopes(RealVector at) {
    RealMatrix inverse = Hermitian.factor(expected(at)).orElseThrow().getSolver().getInverse();
    RealMatrix weightedData = inverse.multiply(data);
    RealMatrix residual = weightedData.multiply(inverse).subtract(inverse);
    RealVector gradient = new ArrayRealVector(PARAMETERS);
    RealMatrix fisher = MatrixUtils.createRealIdentityMatrix(PARAMETERS);
    RealMatrix observed = fisher.copy();
    Map<Integer, RealMatrix> free = new TreeMap<>();
    for (int i = 0; i < PARAMETERS; i++) {
      int row = i;
      RealMatrix slope = derivative(this::expected, at, row);
      double rise = Hermitian.trace(residual, slope);
      boolean held = rise > 0 ? at.getEntry(i) >= HIGHEST[i] : at.getEntry(i) <= LOWEST[i];
      if (!held) {
        RealMatrix weighted = inverse.multiply(slope);
        gradient.setEntry(row, rise);
        free.put(row, weighted);
        free.forEach(
            (column, other) -> {
              double information = Hermitian.trace(weighted, other);
              double curvature =
                  Hermitian.trace(
                      residual, derivative(p -> derivative(this::expected, p, row), at, column));
              setBoth(
                  fisher,
                  row,
                  column,
                  row == column ? information * (1 + 1e-9) + 1e-12 : information);
              setBoth(
                  observed,
                  row,
                  column,
                  2 * Hermitian.trace(weighted.multiply(other), weightedData)
                      - information
                      - curvature);
            });
      }
    }
    return new Slopes(gradient, observed, fisher);
  }

  private static void setBoth(RealMatrix matrix, int i, int j, double value) {
    matrix.setEntry(i, j, value);
    matrix.setEntry(j, i, value);
  }

  private static RealMatrix derivative(
      Function<RealVector, RealMatrix> function, RealVector at, int parameter) {
    RealVector shift = new ArrayRealVector(PARAMETERS);
    shift.setEntry(parameter, DIFFERENCE);
    return function
        .apply(at.add(shift))
        .subtract(function.apply(at.subtract(shift)))
        .scalarMultiply(0.5 / DIFFERENCE);
  }
}
