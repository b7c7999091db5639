package uneri.cli.design;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import uneri.study.design.PeakFit;
import uneri.waves.extremes.ReturnValue;

/**
 * A fitted law with its limits at close return periods, and the peaks at their plotting positions.
 */
record ReturnCurve(List<ReturnValue> values, double[] peakPeriods, double[] peaks) {
  private static final int STEPS = 40;

  /** Reaches past the longest period wanted, in years; empty where no law was fitted. */
  static Optional<ReturnCurve> of(PeakFit fit, double longest) {
    return fit.analysis()
        .map(
            analysis -> {
              double first = analysis.plottingPeriod(fit.count());
              double last = 1.5 * Math.max(longest, analysis.plottingPeriod(1));
              List<Double> periods =
                  IntStream.rangeClosed(0, STEPS)
                      .mapToObj(i -> first * Math.pow(last / first, (double) i / STEPS))
                      .toList();
              return new ReturnCurve(
                  fit.returnValues(periods),
                  IntStream.rangeClosed(1, fit.count())
                      .mapToDouble(analysis::plottingPeriod)
                      .toArray(),
                  analysis.rankedPeaks());
            });
  }

  double[] periods() {
    return heights(ReturnValue::years);
  }

  double[] heights(ToDoubleFunction<ReturnValue> figure) {
    return values.stream().mapToDouble(figure).toArray();
  }
}
