package uneri.study.design;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import uneri.model.output.Field;
import uneri.study.plan.FitRule;

/**
 * The design waves of a station, from all directions or from one sector.
 *
 * @param peaks highest first
 * @param waves one for each return period
 */
public record Extremes(List<StormPeak> peaks, PeakFit fit, List<DesignWave> waves) {
  /** The steepness of design waves is the median of so many of the highest peaks. */
  private static final int STEEPNESS_PEAKS = 10;

  static Extremes of(List<StormPeak> peaks, int years, FitRule method) {
    PeakFit fit = new PeakFit(peaks.stream().mapToDouble(StormPeak::hs).toArray(), years, method);
    double periodFactor =
        StatUtils.percentile(
            peaks.stream()
                .limit(Math.min(fit.count(), STEEPNESS_PEAKS))
                .mapToDouble(peak -> peak.sea().get(Field.T13) / Math.sqrt(peak.hs()))
                .toArray(),
            50);
    double depth = peaks.isEmpty() ? Double.NaN : peaks.get(0).sea().get(Field.DEPTH);
    List<DesignWave> waves =
        fit.returnValues(method.periods()).stream()
            .map(value -> DesignWave.of(value, periodFactor, depth, cautions(fit, value.years())))
            .toList();
    return new Extremes(peaks, fit, waves);
  }

  private static List<String> cautions(PeakFit fit, double period) {
    return fit.obstacle(period)
        .map(reason -> List.of("no value: " + reason))
        .orElseGet(() -> fit.analysis().orElseThrow().cautions(period));
  }
}
