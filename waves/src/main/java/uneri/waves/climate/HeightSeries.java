package uneri.waves.climate;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.require;

import java.time.Instant;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Significant heights at rising times. Each record stands for the sampling interval in force round
 * it, so statistics are by time of valid record, whatever the gaps or changes of interval.
 */
public final class HeightSeries {
  /** Seconds in a mean year. */
  public static final double YEAR = 365.25 * 86400;

  private static final int NEIGHBOURS = 5;
  private static final double GAP_FACTOR = 1.5;

  private final long[] seconds;
  private final double[] heights;
  private final double[] durations;
  private final boolean[] gapAfter;

  private HeightSeries(long[] seconds, double[] heights) {
    this.seconds = seconds;
    this.heights = heights;
    int steps = seconds.length - 1;
    durations = new double[seconds.length];
    gapAfter = new boolean[seconds.length];
    long[] nearby = new long[min(steps, 2 * NEIGHBOURS + 1)];
    for (int i = 0; i <= steps; i++) {
      int from = max(0, min(i - NEIGHBOURS, steps - nearby.length));
      Arrays.setAll(nearby, j -> seconds[from + j + 1] - seconds[from + j]);
      Arrays.sort(nearby);
      long usual = nearby[(nearby.length - 1) / 2];
      gapAfter[i] = i == steps || seconds[i + 1] - seconds[i] > GAP_FACTOR * usual;
      durations[i] = (double) (gapAfter[i] ? usual : seconds[i + 1] - seconds[i]);
    }
  }

  /** From seconds since 1970 and heights in m. */
  public static HeightSeries of(long[] seconds, double[] heights) {
    require(
        seconds.length >= 2 && seconds.length == heights.length,
        "a series needs heights at two or more times");
    for (int i = 0; i < seconds.length; i++) {
      nonNegative("a height", heights[i]);
      require(i == 0 || seconds[i] > seconds[i - 1], "the times of a series must rise");
    }
    return new HeightSeries(seconds.clone(), heights.clone());
  }

  public int size() {
    return heights.length;
  }

  public Instant time(int index) {
    return Instant.ofEpochSecond(seconds[index]);
  }

  public double height(int index) {
    return heights[index];
  }

  /** The seconds that a record stands for. */
  public double duration(int index) {
    return durations[index];
  }

  /** The median sampling interval, s. */
  public double interval() {
    return Arrays.stream(durations).sorted().skip((size() - 1) / 2).findFirst().orElseThrow();
  }

  /** The length of record without its gaps. */
  public double validYears() {
    return StatUtils.sum(durations) / YEAR;
  }

  /** The share of the time from first to last record that has data. */
  public double dataReturn() {
    return StatUtils.sum(durations) / (seconds[size() - 1] - seconds[0] + durations[size() - 1]);
  }

  public double mean() {
    return average(i -> heights[i]);
  }

  public double maximum() {
    return StatUtils.max(heights);
  }

  /** The share of the time above a height. */
  public double exceedance(double height) {
    return average(i -> heights[i] > height ? 1 : 0);
  }

  private double average(IntToDoubleFunction quantity) {
    return IntStream.range(0, size())
            .mapToDouble(i -> durations[i] * quantity.applyAsDouble(i))
            .sum()
        / StatUtils.sum(durations);
  }

  /** The lowest measured height that is exceeded for no more than this share of the time. */
  public double heightExceeded(double share) {
    double[] sorted = heights.clone();
    Arrays.sort(sorted);
    int low = 0;
    int high = sorted.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (exceedance(sorted[middle]) <= share) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return sorted[low];
  }

  /**
   * The seconds that each unbroken spell of such heights lasts (Draper 1966). A gap ends a spell.
   */
  public double[] spells(DoublePredicate condition) {
    DoubleStream.Builder spells = DoubleStream.builder();
    double length = 0;
    for (int i = 0; i < size(); i++) {
      boolean within = condition.test(heights[i]);
      length += within ? durations[i] : 0;
      if (length > 0 && (!within || gapAfter[i])) {
        spells.add(length);
        length = 0;
      }
    }
    return spells.build().toArray();
  }

  /** At a lag in s, over the pairs that far apart to within a quarter interval; NaN if none is. */
  public double autocorrelation(long lag) {
    double mean = mean();
    double sum = 0;
    double weight = 0;
    int later = 0;
    for (int i = 0; i < size(); i++) {
      while (later < size() - 1
          && abs(seconds[later + 1] - seconds[i] - lag) <= abs(seconds[later] - seconds[i] - lag)) {
        later++;
      }
      if (abs(seconds[later] - seconds[i] - lag) <= durations[i] / 4) {
        sum += durations[i] * (heights[i] - mean) * (heights[later] - mean);
        weight += durations[i];
      }
    }
    return sum / weight / average(i -> square(heights[i] - mean));
  }
}
