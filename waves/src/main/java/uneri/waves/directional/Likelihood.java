package uneri.waves.directional;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * Isobe's Newton iteration on the likelihood of measured cross-spectra D under a model F. The
 * parameters are the density, the direction, ln s and the noise ratio.
 */
final class Likelihood {
  static final double LARGEST_S = 1000;
  static final double SMALLEST_S = 0.01;

  private static final int PARAMETERS = 4;
  private static final int NEWTON_ITERATIONS = 10;
  private static final int ITERATIONS = 200;
  private static final int HALVINGS = 40;
  private static final double DIFFERENCE = 1e-4;
  private static final double NEGLIGIBLE_GAIN = 1e-10;

  /** The cross-spectra of a sea of unit density. */
  interface Model {
    RealMatrix crossSpectra(double direction, double s, double noise);
  }

  private final RealMatrix data;
  private final Model model;

  /** The data should be scaled so that their diagonal is of order 1. */
  Likelihood(RealMatrix data, Model model) {
    this.data = data;
    this.model = model;
  }

  static RealVector start(double direction, double s, double noise) {
    return new ArrayRealVector(new double[] {1, direction, log(bounded(s)), noise});
  }

  private static double bounded(double s) {
    return max(SMALLEST_S, min(LARGEST_S, s));
  }

  private RealMatrix expected(RealVector at) {
    return model
        .crossSpectra(at.getEntry(1), exp(at.getEntry(2)), at.getEntry(3))
        .scalarMultiply(at.getEntry(0));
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
      Step step = step(at, iteration < NEWTON_ITERATIONS);
      converged = step.gain < NEGLIGIBLE_GAIN;
      RealVector next = uphill(at, step.change, value);
      if (next == null) {
        break;
      }
      at = next;
      value = logarithm(at);
    }
    double reached = value + data.getRowDimension() / 2.0;
    double goodness =
        Hermitian.factor(data)
            .map(d -> exp(Hermitian.logDeterminant(d) + reached))
            .orElse(Double.NaN);
    return new DirectionalFit(
        scale * at.getEntry(0),
        Math.IEEEremainder(at.getEntry(1), 2 * PI),
        exp(at.getEntry(2)),
        at.getEntry(3),
        min(1, goodness),
        converged);
  }

  private @Nullable RealVector uphill(RealVector from, RealVector change, double value) {
    double length = 1 / max(1, max(abs(change.getEntry(1)), abs(change.getEntry(2))));
    for (int halving = 0; halving < HALVINGS; halving++, length /= 2) {
      RealVector trial = from.combine(1, length, change);
      trial.setEntry(2, log(bounded(exp(trial.getEntry(2)))));
      if (logarithm(trial) >= value) {
        return trial;
      }
    }
    return null;
  }

  private record Step(RealVector change, double gain) {}

  private Step step(RealVector at, boolean withCurvature) {
    RealMatrix inverse = Hermitian.factor(expected(at)).orElseThrow().getSolver().getInverse();
    RealMatrix weightedData = inverse.multiply(data);
    RealMatrix residual = weightedData.multiply(inverse).subtract(inverse);
    RealVector gradient = new ArrayRealVector(PARAMETERS);
    RealMatrix[] weighted = new RealMatrix[PARAMETERS];
    for (int i = 0; i < PARAMETERS; i++) {
      RealMatrix slope = derivative(this::expected, at, i);
      gradient.setEntry(i, Hermitian.trace(residual, slope));
      weighted[i] = inverse.multiply(slope);
    }
    RealMatrix fisher = new Array2DRowRealMatrix(PARAMETERS, PARAMETERS);
    RealMatrix observed = fisher.copy();
    for (int i = 0; i < PARAMETERS; i++) {
      int first = i;
      for (int j = 0; j <= i; j++) {
        double information = Hermitian.trace(weighted[i], weighted[j]);
        double curvature =
            withCurvature
                ? Hermitian.trace(
                    residual, derivative(p -> derivative(this::expected, p, first), at, j))
                : 0;
        setBoth(fisher, i, j, i == j ? information * (1 + 1e-9) + 1e-12 : information);
        setBoth(
            observed,
            i,
            j,
            2 * Hermitian.trace(weighted[i].multiply(weighted[j]), weightedData)
                - information
                - curvature);
      }
    }
    if (pressesOnBound(exp(at.getEntry(2)), gradient.getEntry(2))) {
      gradient.setEntry(2, 0);
      for (int i = 0; i < PARAMETERS; i++) {
        setBoth(fisher, i, 2, i == 2 ? 1 : 0);
        setBoth(observed, i, 2, i == 2 ? 1 : 0);
      }
    }
    // Newton's matrix can point downhill far from the maximum; Fisher's information never does.
    RealVector change =
        Hermitian.factor(observed)
            .or(() -> Hermitian.factor(fisher))
            .map(f -> f.getSolver().solve(gradient))
            .orElse(gradient);
    return new Step(change, gradient.dotProduct(change));
  }

  private static boolean pressesOnBound(double s, double slope) {
    return slope > 0 ? s > 0.999 * LARGEST_S : s < 1.001 * SMALLEST_S;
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
