package uneri.waves.extremes;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static uneri.waves.Checks.positive;
import static uneri.waves.Checks.require;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import uneri.waves.Calculus;
import uneri.waves.climate.HeightSeries;

/**
 * Draper's (1963) straight line through all records on log-normal paper. It is unreliable: records
 * are not independent, and ordinary seas say little about storms.
 *
 * @param slope of ln(height) on the normal quantile
 * @param interval the seconds that one record stands for
 */
public record LogNormalExtrapolation(
    double slope, double intercept, double correlation, double interval) {
  /** Fits one height in m for each record, such as Hs or the most probable Hmax. */
  public static LogNormalExtrapolation fit(double[] heights, double interval) {
    double[] ascending = Arrays.stream(heights).sorted().toArray();
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < ascending.length; i++) {
      if (ascending[i] > 0) {
        line.addData(
            Calculus.normalQuantile((i + 1.0) / (ascending.length + 1)), log(ascending[i]));
      }
    }
    require(line.getN() >= ExtremeAnalysis.FEWEST_PEAKS, "a fit needs at least 3 records above 0");
    return new LogNormalExtrapolation(
        line.getSlope(), line.getIntercept(), line.getR(), positive("the interval", interval));
  }

  /** The height that one record in so many years exceeds. */
  public double returnValue(double years) {
    double exceedance = interval / (positive("the return period", years) * HeightSeries.YEAR);
    require(exceedance < 1, "the return period must be longer than the sampling interval");
    return exp(intercept - slope * Calculus.normalQuantile(exceedance));
  }
}
