package uneri.waves.signal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Individual waves in their order of arrival (Goda 1975). A statistic of too few waves is NaN. */
public final class WaveTrain {
  private final List<Wave> waves;
  private final List<Wave> ranked;

  /** A height in m and a period in s. */
  public record Wave(double height, double period) {}

  private WaveTrain(List<Wave> waves) {
    this.waves = List.copyOf(waves);
    this.ranked =
        waves.stream().sorted(Comparator.comparingDouble(Wave::height).reversed()).toList();
  }

  public static WaveTrain of(List<Wave> waves) {
    return new WaveTrain(waves);
  }

  /**
   * The waves between up-crossings of a detrended record. Those cut by a gap or an end are dropped.
   */
  public static WaveTrain zeroUpCrossing(Signal elevation) {
    double[] eta = elevation.samples;
    List<Wave> waves = new ArrayList<>();
    double start = Double.NaN;
    double crest = 0;
    double trough = 0;
    for (int i = 1; i < eta.length; i++) {
      if (Double.isNaN(eta[i])) {
        start = Double.NaN;
      } else if (eta[i - 1] < 0 && eta[i] >= 0) {
        double crossing = i - eta[i] / (eta[i] - eta[i - 1]);
        if (!Double.isNaN(start)) {
          waves.add(new Wave(crest - trough, (crossing - start) / elevation.rate()));
        }
        start = crossing;
        crest = eta[i];
        trough = 0;
      } else {
        crest = max(crest, eta[i]);
        trough = min(trough, eta[i]);
      }
    }
    return new WaveTrain(waves);
  }

  public static WaveTrain zeroDownCrossing(Signal elevation) {
    return zeroUpCrossing(elevation.times(-1));
  }

  /** Each local maximum less the next local minimum; the period runs to the next maximum. */
  public static WaveTrain crestToTrough(Signal elevation) {
    double[] eta = elevation.samples;
    List<Wave> waves = new ArrayList<>();
    int crest = -1;
    double trough = 0;
    boolean rising = false;
    for (int i = 1; i < eta.length; i++) {
      if (Double.isNaN(eta[i])) {
        crest = -1;
        rising = false;
      } else if (eta[i] > eta[i - 1]) {
        rising = true;
      } else if (eta[i] < eta[i - 1]) {
        if (rising) {
          if (crest >= 0) {
            waves.add(new Wave(eta[crest] - trough, (i - 1 - crest) / elevation.rate()));
          }
          crest = i - 1;
        }
        trough = eta[i];
        rising = false;
      }
    }
    return new WaveTrain(waves);
  }

  public int size() {
    return waves.size();
  }

  public double[] heights() {
    return waves.stream().mapToDouble(Wave::height).toArray();
  }

  public double[] periods() {
    return waves.stream().mapToDouble(Wave::period).toArray();
  }

  /** H1/n and T1/n, the means over the highest floor(size/n) waves. */
  public Wave highest(int n) {
    return meanOfFirst(waves.size() / n);
  }

  /** Hmax with its own period. */
  public Wave maximum() {
    return meanOfFirst(min(1, waves.size()));
  }

  public Wave mean() {
    return highest(1);
  }

  public Wave rms() {
    return new Wave(
        sqrt(StatUtils.sumSq(heights()) / size()), sqrt(StatUtils.sumSq(periods()) / size()));
  }

  private Wave meanOfFirst(int count) {
    List<Wave> top = ranked.subList(0, count);
    return new Wave(
        top.stream().mapToDouble(Wave::height).sum() / count,
        top.stream().mapToDouble(Wave::period).sum() / count);
  }

  /** Of height with period. */
  public double correlation() {
    SimpleRegression line = new SimpleRegression();
    waves.forEach(wave -> line.addData(wave.height(), wave.period()));
    return line.getR();
  }

  /** The number of waves in each unbroken run of heights above a threshold. */
  public int[] runsAbove(double threshold) {
    IntStream.Builder runs = IntStream.builder();
    int length = 0;
    for (Wave wave : waves) {
      if (wave.height() > threshold) {
        length++;
      } else {
        runs.add(length);
        length = 0;
      }
    }
    return runs.add(length).build().filter(run -> run > 0).toArray();
  }
}
