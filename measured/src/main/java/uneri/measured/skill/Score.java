package uneri.measured.skill;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import uneri.measured.observation.Series;

/**
 * A modelled series against a measured one, at the measured times. Errors are model minus
 * measurement, and whatever is undefined is NaN.
 *
 * @param scatterIndex the RMS of the de-biased error over the measured mean
 * @param modelledPeak the highest modelled value from the first compared time to the last
 * @param peakError as a share of the measured peak
 * @param smoothedPeakError the same between running means of 5 hours, which take most of a buoy's
 *     sampling noise out of its highest record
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
    double peakError,
    double smoothedPeakError,
    double peakLagHours) {

  private static final Duration SMOOTHING = Duration.ofHours(5);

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
    Series sampled = Series.of(shared.seconds(), model);
    Series highest =
        higher(sampled, modelled.between(shared.time(0), shared.time(shared.size() - 1)));
    double measuredPeak = shared.value(shared.peak());
    double modelledPeak = highest.value(highest.peak());
    return Optional.of(
        new Score(
            truth.length,
            mean(truth),
            mean(errors),
            rms(errors),
            mean(truth) > 0 ? rms(anomalies(errors)) / mean(truth) : Double.NaN,
            cosine(anomalies(truth), anomalies(model)),
            measuredPeak,
            modelledPeak,
            relativeError(modelledPeak, measuredPeak),
            relativeError(smoothedPeak(sampled), smoothedPeak(shared)),
            (highest.second(highest.peak()) - shared.second(shared.peak())) / 3600.0));
  }

  /**
   * For degrees, whose errors go the short way round. The bias is their circular mean, and the
   * correlation that of Fisher and Lee (1983). Directions have no scatter index or peak.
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
    double correlation = circularCorrelation(truth, model);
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
            none,
            none,
            none));
  }

  /** For a record whose highest value is not the storm's true peak. */
  public Score withoutPeak() {
    double none = Double.NaN;
    return new Score(
        count,
        measuredMean,
        bias,
        rmse,
        scatterIndex,
        correlation,
        measuredPeak,
        modelledPeak,
        none,
        none,
        none);
  }

  private static double relativeError(double modelled, double measured) {
    return measured > 0 ? modelled / measured - 1 : Double.NaN;
  }

  private static double smoothedPeak(Series series) {
    Series smooth = series.runningMean(SMOOTHING);
    return smooth.value(smooth.peak());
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

  /** Needs no mean direction, which a wind that reverses in the eye does not have. */
  private static double circularCorrelation(double[] a, double[] b) {
    double scale = Math.sqrt(turning(a, a) * turning(b, b));
    return scale > 1e-9 ? turning(a, b) / scale : Double.NaN;
  }

  /** The sum of sin(ai - aj) sin(bi - bj) over all pairs of samples, in one pass. */
  private static double turning(double[] a, double[] b) {
    double cosCos = 0;
    double sinSin = 0;
    double cosSin = 0;
    double sinCos = 0;
    for (int i = 0; i < a.length; i++) {
      double first = Math.toRadians(a[i] - a[0]);
      double second = Math.toRadians(b[i] - b[0]);
      cosCos += Math.cos(first) * Math.cos(second);
      sinSin += Math.sin(first) * Math.sin(second);
      cosSin += Math.cos(first) * Math.sin(second);
      sinCos += Math.sin(first) * Math.cos(second);
    }
    return cosCos * sinSin - cosSin * sinCos;
  }

  /** The correlation of two lists of anomalies; NaN if either is only round-off. */
  private static double cosine(double[] a, double[] b) {
    double product = IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum() / a.length;
    return Math.min(rms(a), rms(b)) < 1e-9 ? Double.NaN : product / (rms(a) * rms(b));
  }
}
