package uneri.waves;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static uneri.waves.Checks.require;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** Straight lines through a table of points, holding the end values beyond it. */
public final class TabulatedFunction implements DoubleUnaryOperator {
  private final PolynomialSplineFunction lines;
  private final double from;
  private final double to;

  public TabulatedFunction(double[] x, double[] y) {
    require(x.length >= 2 && x.length == y.length, "a table needs two or more rows of two numbers");
    for (int i = 1; i < x.length; i++) {
      require(x[i] > x[i - 1], "the first column of a table must increase");
    }
    lines = new LinearInterpolator().interpolate(x, y);
    from = x[0];
    to = x[x.length - 1];
  }

  public double from() {
    return from;
  }

  public double to() {
    return to;
  }

  public boolean covers(double x) {
    return x >= from && x <= to;
  }

  @Override
  public double applyAsDouble(double x) {
    return lines.value(max(from, min(to, x)));
  }
}
