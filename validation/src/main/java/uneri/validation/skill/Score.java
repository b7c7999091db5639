package uneri.validation.skill;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import uneri.validation.observation.Series;

/**
 * A modelled series against a measured one, at the measured times. Errors are model minus
 * measurement, and whatever is undefined is NaN.
 *
 * @param scatterIndex the RMS of the de-biased error over the measured mean
 * @param modelledPeak the highest modelled value from the first compared time to the last
 * @param peakLagHours positive when the modelled peak is late
 */
public record Score(
    int count,
    double measuredMean,
    double bias,
    double rmse,
    double scatterIndex,
    double correlation,
    double measuredPeak,
    double modelledPeak,
    double peakLagHours) {

  /** Empty if the series share no time. */
  public static Optional<Score> of(Series measured, Series modelled) {
    Series shared = overlap(measured, modelled);
    if (shared.isEmpty()) {
      return Optional.empty();
    }
    double[] truth = shared.values();
    double[] model = Arrays.stream(shared.seconds()).mapToDouble(modelled::interpolate).toArray();
    double[] errors =
        IntStream.range(0, truth.length).mapToDouble(i -> model[i] - truth[i]).toArray();
    Series highest =
        higher(
            Series.of(shared.seconds(), model),
            modelled.between(shared.time(0), shared.time(shared.size() - 1)));
    return Optional.of(
        new Score(
            truth.length,
            mean(truth),
            mean(errors),
            rms(errors),
            mean(truth) > 0 ? rms(anomalies(errors)) / mean(truth) : Double.NaN,
            cosine(anomalies(truth), anomalies(model)),
            shared.value(shared.peak()),
            highest.value(highest.peak()),
            (highest.second(highest.peak()) - shared.second(shared.peak())) / 3600.0));
  }

  /**
   * For degrees, whose errors go the short way round. The bias is their circular mean, and the
   * correlation that of Jammalamadaka and SenGupta (2001). Directions have no scatter index or
   * peak.
   */
  public static Optional<Score> ofDirections(Series measured, Series modelled) {
    Series shared = overlap(measured, modelled);
    if (shared.isEmpty()) {
      return Optional.empty();
    }
    double[] truth = shared.values();
    double[] model =
        Arrays.stream(shared.seconds()).mapToDouble(modelled::interpolateDirection).toArray();
    double[] errors =
        IntStream.range(0, truth.length)
            .mapToDouble(i -> Math.IEEEremainder(model[i] - truth[i], 360))
            .toArray();
    double none = Double.NaN;
    double correlation = cosine(circularAnomalies(truth), circularAnomalies(model));
    return Optional.of(
        new Score(
            truth.length,
            none,
            circularMean(errors),
            rms(errors),
            none,
            correlation,
            none,
            none,
            none));
  }

  /** As a share of the measured peak. */
  public double peakError() {
    return measuredPeak > 0 ? modelledPeak / measuredPeak - 1 : Double.NaN;
  }

  /** For a record whose highest value is not the storm's true peak. */
  public Score withoutPeak() {
    return new Score(
        count,
        measuredMean,
        bias,
        rmse,
        scatterIndex,
        correlation,
        Double.NaN,
        modelledPeak,
        Double.NaN);
  }

  private static Series overlap(Series measured, Series modelled) {
    return modelled.isEmpty()
        ? Series.EMPTY
        : measured.between(modelled.time(0), modelled.time(modelled.size() - 1));
  }

  private static Series higher(Series always, Series other) {
    return other.isEmpty() || always.value(always.peak()) > other.value(other.peak())
        ? always
        : other;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double rms(double[] values) {
    return Math.sqrt(mean(Arrays.stream(values).map(value -> value * value).toArray()));
  }

  private static double[] anomalies(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static double circularMean(double[] degrees) {
    double sine = Arrays.stream(degrees).map(Math::toRadians).map(Math::sin).sum();
    double cosine = Arrays.stream(degrees).map(Math::toRadians).map(Math::cos).sum();
    return Math.toDegrees(Math.atan2(sine, cosine));
  }

  private static double[] circularAnomalies(double[] degrees) {
    double mean = circularMean(degrees);
    return Arrays.stream(degrees).map(value -> Math.sin(Math.toRadians(value - mean))).toArray();
  }

  /** The correlation of two lists of anomalies; NaN if either is only round-off. */
  private static double cosine(double[] a, double[] b) {
    double product = IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum() / a.length;
    return Math.min(rms(a), rms(b)) < 1e-9 ? Double.NaN : product / (rms(a) * rms(b));
  }
}
