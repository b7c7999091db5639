package uneri.waves.signal;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import uneri.waves.spectrum.BinnedSpectrum;

/**
 * Welch's estimate of the one-sided spectra and cross-spectra of simultaneous records: Hann windows
 * that overlap by three quarters or more, laid only where no record has a gap.
 */
public final class CrossSpectra {
  private static final int SHORTEST_SEGMENT = 16;
  private static final int PERIODS_IN_SEGMENT = 32;

  private final double resolution;
  private final int length;
  private final double[][][] real;
  private final double[][][] imaginary;
  private double independentSegments;

  private CrossSpectra(int channels, int length, double rate) {
    this.length = length;
    resolution = rate / length;
    real = new double[channels][channels][length / 2];
    imaginary = new double[channels][channels][length / 2];
  }

  /** From detrended records, in segments of so many samples, rounded down to a power of two. */
  public static CrossSpectra estimate(List<Signal> records, int segment) {
    require(segment >= SHORTEST_SEGMENT, "a segment must hold at least 16 samples");
    Signal first = records.get(0);
    require(
        records.stream().allMatch(r -> r.size() == first.size() && r.rate() == first.rate()),
        "the records must have the same length and sampling rate");
    CrossSpectra spectra =
        new CrossSpectra(records.size(), Integer.highestOneBit(segment), first.rate());
    List<Integer> starts = spectra.layOut(records);
    require(
        !starts.isEmpty(),
        "the record has no stretch of "
            + spectra.length
            + " samples without a gap; use shorter segments or a longer record");
    double[] window = new double[spectra.length];
    Arrays.setAll(window, i -> square(sin(PI * (i + 0.5) / window.length)));
    double weight = 2 / (first.rate() * StatUtils.sumSq(window) * starts.size());
    starts.forEach(start -> spectra.add(records, start, window, weight));
    return spectra;
  }

  /**
   * Samples for 32 mean periods or more, but so that the record holds at least so many segments.
   */
  public static int suitableSegment(Signal record, int segments) {
    double period = WaveTrain.zeroUpCrossing(record).mean().period();
    int longestStretch =
        stretches(List.of(record)).stream().mapToInt(s -> s[1] - s[0]).max().orElse(0);
    int most = min(longestStretch, (record.size() - record.missing()) / segments);
    double wanted = Double.isNaN(period) ? most : 2 * PERIODS_IN_SEGMENT * period * record.rate();
    return Integer.highestOneBit((int) max(SHORTEST_SEGMENT, min(wanted, most)));
  }

  /** The start and end of each stretch in which every record has values. */
  private static List<int[]> stretches(List<Signal> records) {
    boolean[] gap = new boolean[records.get(0).size()];
    for (Signal record : records) {
      for (int i = 0; i < gap.length; i++) {
        gap[i] |= Double.isNaN(record.samples[i]);
      }
    }
    List<int[]> stretches = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= gap.length; i++) {
      if (i == gap.length || gap[i]) {
        if (i > from) {
          stretches.add(new int[] {from, i});
        }
        from = i + 1;
      }
    }
    return stretches;
  }

  private List<Integer> layOut(List<Signal> records) {
    List<Integer> starts = new ArrayList<>();
    for (int[] stretch : stretches(records)) {
      int room = stretch[1] - stretch[0] - length;
      if (room >= 0) {
        int steps = (int) Math.ceil(4.0 * room / length);
        for (int i = 0; i <= steps; i++) {
          starts.add(stretch[0] + (int) ((long) room * i / max(1, steps)));
        }
        independentSegments += 1 + (double) room / length;
      }
    }
    return starts;
  }

  private void add(List<Signal> records, int start, double[] window, double weight) {
    double[][][] transforms = new double[records.size()][2][length];
    for (int m = 0; m < transforms.length; m++) {
      double[] samples = records.get(m).samples;
      for (int i = 0; i < length; i++) {
        transforms[m][0][i] = samples[start + i] * window[i];
      }
      FastFourierTransformer.transformInPlace(
          transforms[m], DftNormalization.STANDARD, TransformType.FORWARD);
    }
    for (int m = 0; m < transforms.length; m++) {
      for (int n = 0; n < transforms.length; n++) {
        double[][] a = transforms[m];
        double[][] b = transforms[n];
        for (int k = 1; k <= length / 2; k++) {
          double share = k == length / 2 ? weight / 2 : weight;
          real[m][n][k - 1] += share * (a[0][k] * b[0][k] + a[1][k] * b[1][k]);
          imaginary[m][n][k - 1] += share * (a[0][k] * b[1][k] - a[1][k] * b[0][k]);
        }
      }
    }
  }

  /** Hz, from one step above zero up to half the sampling rate. */
  public double[] frequencies() {
    return IntStream.rangeClosed(1, length / 2).mapToDouble(k -> k * resolution).toArray();
  }

  /** Hz between frequencies. */
  public double resolution() {
    return resolution;
  }

  /** How many segments the data would fill without overlap. */
  public double independentSegments() {
    return independentSegments;
  }

  public BinnedSpectrum spectrum(int record) {
    return BinnedSpectrum.of(frequencies(), real[record][record]);
  }

  /** The density of conj(z_m) z_n, where z is the forward Fourier transform. */
  public Complex cross(int m, int n, int band) {
    return new Complex(real[m][n][band], imaginary[m][n][band]);
  }
}
