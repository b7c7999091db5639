package uneri.measured.observation;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import uneri.waves.Bracket;
import uneri.waves.RefusalException;

/** Finite values at rising times, to the second. A gap is simply a time that is left out. */
public final class Series {
  public static final Series EMPTY = new Series(new long[0], new double[0]);

  private final long[] seconds;
  private final double[] values;

  private Series(long[] seconds, double[] values) {
    this.seconds = seconds;
    this.values = values;
  }

  /** From seconds since 1970; values that are not finite are left out. */
  public static Series of(long[] seconds, double[] values) {
    if (seconds.length != values.length) {
      throw new IllegalArgumentException("a series needs one value for each time");
    }
    for (int i = 1; i < seconds.length; i++) {
      if (seconds[i] <= seconds[i - 1]) {
        throw new RefusalException("the times of a series must rise");
      }
    }
    return new Series(seconds, values).keep(i -> Double.isFinite(values[i]));
  }

  /** Values that are not finite are left out. */
  public static Series of(List<Instant> times, double[] values) {
    return of(times.stream().mapToLong(Instant::getEpochSecond).toArray(), values);
  }

  /** The same from a run's single-precision output. */
  public static Series of(List<Instant> times, float[] values) {
    return of(times, IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray());
  }

  public int size() {
    return values.length;
  }

  public boolean isEmpty() {
    return values.length == 0;
  }

  public Instant time(int index) {
    return Instant.ofEpochSecond(seconds[index]);
  }

  /** Seconds since 1970. */
  public long second(int index) {
    return seconds[index];
  }

  public double value(int index) {
    return values[index];
  }

  /** Seconds since 1970. */
  public long[] seconds() {
    return seconds.clone();
  }

  public double[] values() {
    return values.clone();
  }

  /** The index of the first highest value, or -1 in an empty series. */
  public int peak() {
    int peak = isEmpty() ? -1 : 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[peak]) {
        peak = i;
      }
    }
    return peak;
  }

  /** The value at exactly this time, or NaN. */
  public double at(long second) {
    int index = Arrays.binarySearch(seconds, second);
    return index < 0 ? Double.NaN : values[index];
  }

  /** Interpolates linearly; NaN outside the series. */
  public double interpolate(long second) {
    return interpolate(second, DoubleUnaryOperator.identity());
  }

  private double interpolate(long second, DoubleUnaryOperator shortest) {
    if (isEmpty() || second < seconds[0] || second > seconds[size() - 1]) {
      return Double.NaN;
    }
    Bracket around = Bracket.of(size(), i -> (double) seconds[i], (double) second);
    double from = values[around.lower()];
    return from + around.share() * shortest.applyAsDouble(values[around.upper()] - from);
  }

  /** Interpolates degrees the short way round, to 0..360; NaN outside the series. */
  public double interpolateDirection(long second) {
    return (interpolate(second, turn -> Math.IEEEremainder(turn, 360)) + 360) % 360;
  }

  /** The part from one time to another, both included. */
  public Series between(Instant from, Instant to) {
    return keep(i -> seconds[i] >= from.getEpochSecond() && seconds[i] <= to.getEpochSecond());
  }

  /** With another's values too, at the times that this one lacks. */
  public Series with(Series other) {
    long[] all =
        LongStream.concat(Arrays.stream(seconds), Arrays.stream(other.seconds))
            .sorted()
            .distinct()
            .toArray();
    return new Series(
        all,
        Arrays.stream(all).mapToDouble(t -> Double.isNaN(at(t)) ? other.at(t) : at(t)).toArray());
  }

  public Series map(DoubleUnaryOperator conversion) {
    return of(seconds, Arrays.stream(values).map(conversion).toArray());
  }

  /** At each time, the mean of the samples that are less than half a width away. */
  public Series runningMean(Duration width) {
    double half = width.toSeconds() / 2.0;
    double[] means = new double[values.length];
    int first = 0;
    int end = 0;
    for (int i = 0; i < means.length; i++) {
      while (first < i && seconds[i] - seconds[first] >= half) {
        first++;
      }
      while (end <= i || (end < means.length && seconds[end] - seconds[i] < half)) {
        end++;
      }
      means[i] = Arrays.stream(values, first, end).average().orElseThrow();
    }
    return new Series(seconds, means);
  }

  /** The samples whose index passes a test. */
  public Series keep(IntPredicate index) {
    int[] kept = IntStream.range(0, values.length).filter(index).toArray();
    return new Series(
        Arrays.stream(kept).mapToLong(i -> seconds[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series that
        && Arrays.equals(seconds, that.seconds)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(seconds) + Arrays.hashCode(values);
  }
}
