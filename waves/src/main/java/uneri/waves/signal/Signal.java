package uneri.waves.signal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.positive;
import static uneri.waves.Checks.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Evenly spaced samples of one quantity. NaN marks a missing sample. */
public final class Signal {
  final double[] samples;
  private final double rate;

  Signal(double[] samples, double rate) {
    this.samples = samples;
    this.rate = positive("the sampling rate", rate);
  }

  /** From samples taken at a rate in Hz. */
  public static Signal of(double[] samples, double rate) {
    return new Signal(samples.clone(), rate);
  }

  /** Moments about the mean, with divisor N; a Gaussian has skewness 0 and kurtosis 3. */
  public record Moments(double mean, double standardDeviation, double skewness, double kurtosis) {}

  public double[] samples() {
    return samples.clone();
  }

  public int size() {
    return samples.length;
  }

  /** Hz. */
  public double rate() {
    return rate;
  }

  /** s. */
  public double duration() {
    return samples.length / rate;
  }

  public int missing() {
    int missing = 0;
    for (double sample : samples) {
      missing += Double.isNaN(sample) ? 1 : 0;
    }
    return missing;
  }

  public Signal times(double factor) {
    double[] scaled = new double[samples.length];
    Arrays.setAll(scaled, i -> factor * samples[i]);
    return new Signal(scaled, rate);
  }

  /** With spikes, over five standard deviations from their neighbours' median, marked missing. */
  public Signal withoutSpikes() {
    return new Signal(Spikes.blank(samples), rate);
  }

  /** With gaps of up to so many samples filled by straight lines. Longer ones stay. */
  public Signal bridged(int longestGap) {
    double[] filled = samples.clone();
    int last = -1;
    for (int i = 0; i < filled.length; i++) {
      if (!Double.isNaN(filled[i])) {
        for (int j = last + 1; last >= 0 && i - last - 1 <= longestGap && j < i; j++) {
          filled[j] = filled[last] + (filled[i] - filled[last]) * (j - last) / (i - last);
        }
        last = i;
      }
    }
    return new Signal(filled, rate);
  }

  /** With the mean level removed from the whole record. */
  public Signal detrended(Trend trend) {
    return detrended(trend, Double.POSITIVE_INFINITY);
  }

  /** With the mean level removed from each of the {@link #windows}, so as to follow a tide. */
  public Signal detrended(Trend trend, double window) {
    double[] level = samples.clone();
    int[] edges = windowEdges(window);
    for (int i = 1; i < edges.length; i++) {
      trend.remove(level, edges[i - 1], edges[i]);
    }
    return new Signal(level, rate);
  }

  /** Consecutive parts of so many seconds. A remainder of under half that joins the last part. */
  public List<Signal> windows(double window) {
    int[] edges = windowEdges(window);
    return IntStream.range(1, edges.length)
        .mapToObj(i -> new Signal(Arrays.copyOfRange(samples, edges[i - 1], edges[i]), rate))
        .toList();
  }

  private int[] windowEdges(double window) {
    require(window * rate >= 32, "a window must hold at least 32 samples");
    double length = Math.rint(min(window * rate, samples.length));
    int count = (int) max(1, Math.round(samples.length / length));
    return IntStream.rangeClosed(0, count)
        .map(i -> i == count ? samples.length : (int) (i * length))
        .toArray();
  }

  public Moments moments() {
    double count = samples.length - missing();
    double mean = mean();
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (double sample : samples) {
      double d = Double.isNaN(sample) ? 0 : sample - mean;
      second += d * d / count;
      third += d * d * d / count;
      fourth += d * d * d * d / count;
    }
    return new Moments(mean, sqrt(second), third / pow(second, 1.5), fourth / square(second));
  }

  private double mean() {
    double sum = 0;
    for (double sample : samples) {
      sum += Double.isNaN(sample) ? 0 : sample;
    }
    return sum / (samples.length - missing());
  }

  /** At each lag in samples, the mean product of the pairs that exist over the variance. */
  public double[] autocorrelation(int... lags) {
    Moments moments = moments();
    double[] correlations = new double[lags.length];
    for (int k = 0; k < lags.length; k++) {
      double sum = 0;
      int pairs = 0;
      for (int i = lags[k]; i < samples.length; i++) {
        double product = (samples[i] - moments.mean()) * (samples[i - lags[k]] - moments.mean());
        if (!Double.isNaN(product)) {
          sum += product;
          pairs++;
        }
      }
      correlations[k] = sum / pairs / square(moments.standardDeviation());
    }
    return correlations;
  }

  /** The levels of all local maxima. */
  public double[] localMaxima() {
    return IntStream.range(1, samples.length - 1)
        .filter(i -> samples[i] > samples[i - 1] && fallsAfter(i))
        .mapToDouble(i -> samples[i])
        .toArray();
  }

  /** Whether the next different value is lower; rounding makes flat tops. */
  private boolean fallsAfter(int index) {
    int next = index + 1;
    while (next < samples.length && samples[next] == samples[index]) {
      next++;
    }
    return next < samples.length && samples[next] < samples[index];
  }
}
