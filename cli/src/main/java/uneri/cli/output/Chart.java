package uneri.cli.output;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** One panel of a figure. Points that are not finite are left out. */
public final class Chart {
  private static final int CURVE_POINTS = 300;

  enum Style {
    LINE,
    DASHED,
    POINTS
  }

  record Trace(String name, Style style, double[] x, double[] y) {}

  final String title;
  final String horizontal;
  final String vertical;
  final List<Trace> traces = new ArrayList<>();
  boolean logX;
  boolean logY;

  /** The axis labels include their units. */
  public Chart(String title, String horizontal, String vertical) {
    this.title = title;
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  public Chart line(String name, double[] x, double[] y) {
    traces.add(new Trace(name, Style.LINE, x, y));
    return this;
  }

  public Chart dashed(String name, double[] x, double[] y) {
    traces.add(new Trace(name, Style.DASHED, x, y));
    return this;
  }

  public Chart points(String name, double[] x, double[] y) {
    traces.add(new Trace(name, Style.POINTS, x, y));
    return this;
  }

  public Chart point(String name, double x, double y) {
    return points(name, new double[] {x}, new double[] {y});
  }

  /** A function, drawn from just above one bound up to the other. */
  public Chart curve(String name, DoubleUnaryOperator function, double from, double to) {
    double[] x = new double[CURVE_POINTS];
    Arrays.setAll(x, i -> min(to, from + (to - from) * (i + 1) / CURVE_POINTS));
    return line(name, x, Arrays.stream(x).map(function).toArray());
  }

  public Chart withLogX() {
    logX = true;
    return this;
  }

  public Chart withLogY() {
    logY = true;
    return this;
  }
}
