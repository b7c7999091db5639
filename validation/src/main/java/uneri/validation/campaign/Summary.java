package uneri.validation.campaign;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import uneri.measured.skill.Score;

/**
 * The scores of many pairs together. Each pair counts once, except in the pooled index.
 *
 * @param peaks how many of the pairs have a peak that is scored
 * @param medianPeakError of the absolute errors, as a share of the measured peak
 * @param scatterIndex the mean of the pairs' own
 * @param pooledScatterIndex of all samples as one series, so that biases which differ count too
 * @param medianPeakLagHours of the absolute lags
 */
public record Summary(
    int pairs,
    int peaks,
    double medianPeakError,
    double meanPeakError,
    double meanSmoothedPeakError,
    double scatterIndex,
    double pooledScatterIndex,
    double bias,
    double rmse,
    double correlation,
    double medianPeakLagHours) {

  public static Summary of(List<Score> scores) {
    double samples = scores.stream().mapToInt(Score::count).sum();
    double bias = values(scores, s -> s.count() * s.bias()).sum() / samples;
    double meanSquare = values(scores, s -> s.count() * s.rmse() * s.rmse()).sum() / samples;
    double measured = values(scores, s -> s.count() * s.measuredMean()).sum() / samples;
    return new Summary(
        scores.size(),
        (int) values(scores, Score::peakError).count(),
        median(values(scores, Score::peakError).map(Math::abs)),
        mean(scores, Score::peakError),
        mean(scores, Score::smoothedPeakError),
        mean(scores, Score::scatterIndex),
        measured > 0 ? Math.sqrt(Math.max(0, meanSquare - bias * bias)) / measured : Double.NaN,
        mean(scores, Score::bias),
        mean(scores, Score::rmse),
        mean(scores, Score::correlation),
        median(values(scores, Score::peakLagHours).map(Math::abs)));
  }

  private static DoubleStream values(List<Score> scores, ToDoubleFunction<Score> value) {
    return scores.stream().mapToDouble(value).filter(Double::isFinite);
  }

  private static double mean(List<Score> scores, ToDoubleFunction<Score> value) {
    return values(scores, value).average().orElse(Double.NaN);
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
