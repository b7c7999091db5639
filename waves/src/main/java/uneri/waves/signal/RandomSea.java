package uneri.waves.signal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static uneri.waves.Checks.between;
import static uneri.waves.Checks.finite;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import uneri.waves.linear.LinearWave;
import uneri.waves.spectrum.FrequencySpectrum;
import uneri.waves.spectrum.Spreading;

/**
 * One seeded realisation of a linear sea: amplitudes sqrt(2 S df) with random phases, and one
 * direction for each frequency. It does not repeat within its length.
 */
public final class RandomSea {
  /** The longest series that is made. */
  public static final int MOST_SAMPLES = 1 << 22;

  private static final int DIRECTIONS = 720;
  private static final double GOLDEN_SECTION = (sqrt(5) - 1) / 2;

  private final int samples;
  private final double rate;
  private final int length;
  private final List<Component> components = new ArrayList<>();

  private record Component(int harmonic, LinearWave wave, Complex amplitude, double direction) {}

  private RandomSea(int samples, double rate) {
    this.samples = samples;
    this.rate = rate;
    this.length = Integer.highestOneBit(2 * samples - 1);
  }

  /**
   * Draws the components, up to half the sampling rate.
   *
   * @param direction the main direction of travel, radians anticlockwise from east
   * @param depth m, or infinite
   * @param duration s
   * @param rate Hz
   */
  public static RandomSea draw(
      FrequencySpectrum spectrum,
      Spreading spreading,
      double direction,
      double depth,
      double duration,
      double rate,
      long seed) {
    RandomSea sea = new RandomSea(sampleCount(duration, rate), rate);
    SplittableRandom random = new SplittableRandom(seed);
    double share = random.nextDouble();
    double step = rate / sea.length;
    double[] cumulative = new double[0];
    double tabulatedAt = 0;
    for (int k = 1; k < sea.length / 2; k++) {
      double frequency = k * step;
      double phase = 2 * PI * random.nextDouble();
      double amplitude = sqrt(2 * spectrum.density(frequency) * step);
      // Golden-section steps cover the spreading evenly within any narrow band.
      share = (share + GOLDEN_SECTION) % 1;
      if (amplitude > 0) {
        if (frequency > 1.01 * tabulatedAt) {
          cumulative = cumulate(spreading, frequency);
          tabulatedAt = frequency;
        }
        sea.components.add(
            new Component(
                k,
                LinearWave.ofFrequency(frequency, depth),
                new Complex(amplitude * cos(phase), amplitude * sin(phase)),
                finite("direction", direction) + angleAt(cumulative, share)));
      }
    }
    return sea;
  }

  static int sampleCount(double duration, double rate) {
    double count = Math.rint(positive("duration", duration) * positive("the sampling rate", rate));
    return (int) between("the number of samples (duration times rate)", count, 16, MOST_SAMPLES);
  }

  private static double[] cumulate(Spreading spreading, double frequency) {
    double[] cumulative = new double[DIRECTIONS];
    Arrays.setAll(cumulative, i -> spreading.density(frequency, angle(i)));
    for (int i = 1; i < DIRECTIONS; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    return cumulative;
  }

  private static double angleAt(double[] cumulative, double share) {
    int found = Arrays.binarySearch(cumulative, share * cumulative[DIRECTIONS - 1]);
    return angle(found >= 0 ? found : -found - 1);
  }

  private static double angle(int index) {
    return PI * (2.0 * index / DIRECTIONS - 1);
  }

  /** What a sensor records. All sensors see the same waves. */
  public Signal record(Sensor sensor) {
    return superpose(component -> sensor.response(component.wave, component.direction));
  }

  /** The output of a linear system with this complex gain on the elevation at the origin. */
  public Signal filtered(Function<LinearWave, Complex> gain) {
    return superpose(component -> gain.apply(component.wave));
  }

  private Signal superpose(Function<Component, Complex> gain) {
    double[][] series = new double[2][length];
    for (Component component : components) {
      Complex amplitude = component.amplitude.multiply(gain.apply(component));
      series[0][component.harmonic] = length * amplitude.getReal();
      series[1][component.harmonic] = length * amplitude.getImaginary();
    }
    FastFourierTransformer.transformInPlace(
        series, DftNormalization.STANDARD, TransformType.INVERSE);
    return new Signal(Arrays.copyOf(series[0], samples), rate);
  }

  /** Adds white instrument noise whose variance is this share of the signal's. */
  public static Signal withNoise(Signal signal, double share, Random random) {
    double deviation = signal.moments().standardDeviation() * sqrt(nonNegative("noise", share));
    double[] noisy = new double[signal.size()];
    Arrays.setAll(noisy, i -> signal.samples[i] + deviation * random.nextGaussian());
    return new Signal(noisy, signal.rate());
  }
}
