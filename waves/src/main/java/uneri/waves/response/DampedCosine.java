package uneri.waves.response;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;

import java.util.function.DoubleUnaryOperator;
import uneri.waves.Calculus;
import uneri.waves.spectrum.FrequencySpectrum;

/**
 * The process whose autocovariance is V exp(-a|t|) cos(ω t).
 *
 * @param decay a, 1/s
 * @param angularFrequency ω, rad/s
 */
public record DampedCosine(double variance, double decay, double angularFrequency)
    implements FrequencySpectrum {
  public DampedCosine {
    positive("variance", variance);
    positive("the decay rate", decay);
    positive("the angular frequency", angularFrequency);
  }

  public double autocovariance(double lag) {
    return variance * exp(-decay * abs(lag)) * cos(angularFrequency * lag);
  }

  /** Per rad/s, over positive and negative frequencies. */
  public double twoSidedDensity(double angular) {
    return variance
        * decay
        / (2 * PI)
        * (1 / (square(decay) + square(angular + angularFrequency))
            + 1 / (square(decay) + square(angular - angularFrequency)));
  }

  /** The impulse response of the causal filter that gives white noise this shape. */
  public double shapingFilter(double time) {
    double lean = (hypot(decay, angularFrequency) - decay) / angularFrequency;
    return time < 0
        ? 0
        : sqrt(2)
            * exp(-decay * time)
            * (cos(angularFrequency * time) + lean * sin(angularFrequency * time));
  }

  /**
   * The variance in m² of a random walk after a time, from its RMS speed and velocity memory in s.
   */
  public static double randomWalkVariance(double speed, double memory, double time) {
    return 2
        * square(speed)
        * positive("memory", memory)
        * (nonNegative("time", time) + memory * expm1(-time / memory));
  }

  @Override
  public double density(double frequency) {
    return frequency <= 0 ? 0 : 4 * PI * twoSidedDensity(2 * PI * frequency);
  }

  @Override
  public double peakFrequency() {
    double radius = hypot(decay, angularFrequency);
    return sqrt(max(0, radius * (2 * angularFrequency - radius))) / (2 * PI);
  }

  /** Unlike a sea, this process has energy at zero frequency and a long tail. */
  @Override
  public double integrate(DoubleUnaryOperator weight, double cutoff) {
    double scale = hypot(decay, angularFrequency) / (2 * PI);
    return Calculus.integrate(
        angle -> {
          double frequency = scale * tan(angle);
          return weight.applyAsDouble(frequency) * density(frequency) * scale / square(cos(angle));
        },
        0,
        Math.atan(cutoff / scale));
  }
}
