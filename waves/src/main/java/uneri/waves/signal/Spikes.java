package uneri.waves.signal;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;

/** Finds samples that leap away from their neighbours, which no wave does. */
final class Spikes {
  private static final int BLOCK = 1024;
  private static final double STANDARD_DEVIATIONS = 5;
  private static final double QUARTILE_RANGE_OF_UNIT_NORMAL = 1.349;

  private Spikes() {}

  /** A copy with NaN for each sample that is far from the median of the five round it. */
  static double[] blank(double[] values) {
    double[] scales = new double[(values.length + BLOCK - 1) / BLOCK];
    Arrays.setAll(scales, block -> robustDeviation(values, block * BLOCK));
    double[] kept = values.clone();
    for (int i = 0; i < values.length; i++) {
      // The roughest neighbouring block sets the scale, so a rising sea is not taken for spikes.
      int block = i / BLOCK;
      double limit =
          STANDARD_DEVIATIONS
              * max(
                  scales[block],
                  max(scales[max(0, block - 1)], scales[min(scales.length - 1, block + 1)]));
      boolean smooth =
          abs(values[i] - values[max(0, i - 1)]) < limit / 2
              && abs(values[i] - values[min(values.length - 1, i + 1)]) < limit / 2;
      if (limit > 0 && !smooth) {
        int from = max(0, min(i - 2, values.length - 5));
        if (abs(values[i] - quantile(sortedValid(values, from, from + 5), 0.5)) > limit) {
          kept[i] = Double.NaN;
        }
      }
    }
    return kept;
  }

  private static double robustDeviation(double[] values, int start) {
    int from = max(0, min(start, values.length - BLOCK));
    double[] sorted = sortedValid(values, from, from + BLOCK);
    return (quantile(sorted, 0.75) - quantile(sorted, 0.25)) / QUARTILE_RANGE_OF_UNIT_NORMAL;
  }

  private static double[] sortedValid(double[] values, int from, int to) {
    double[] sorted = Arrays.copyOfRange(values, from, min(to, values.length));
    Arrays.sort(sorted);
    int valid = sorted.length;
    while (valid > 0 && Double.isNaN(sorted[valid - 1])) {
      valid--;
    }
    return Arrays.copyOf(sorted, valid);
  }

  private static double quantile(double[] sorted, double share) {
    return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
  }
}
