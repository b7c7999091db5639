package uneri.waves.spectrum;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Checks.positive;
import static uneri.waves.Constants.GRAVITY;

import java.util.function.DoubleUnaryOperator;
import uneri.waves.Calculus;
import uneri.waves.linear.LinearWave;

/** A one-sided variance spectrum. Frequencies are in Hz. */
public interface FrequencySpectrum {
  /** m²/Hz, and 0 at zero frequency. */
  double density(double frequency);

  /** Where the density is greatest. */
  double peakFrequency();

  /** The integral of weight(f) S(f) up to a cut-off, which may be infinite. */
  default double integrate(DoubleUnaryOperator weight, double cutoff) {
    double lowest = peakFrequency() / 50;
    double highest = min(cutoff, 1e4 * peakFrequency());
    if (highest <= lowest) {
      return 0;
    }
    return Calculus.integrate(
        logarithm -> {
          double frequency = exp(logarithm);
          double density = density(frequency);
          return density == 0 ? 0 : frequency * density * weight.applyAsDouble(frequency);
        },
        log(lowest),
        log(highest));
  }

  /** The integral of f^order S(f) up to a cut-off; infinite where it diverges. */
  default double moment(int order, double cutoff) {
    return integrate(frequency -> pow(frequency, order), cutoff);
  }

  /** 4 sqrt(m0), m. */
  default double hm0() {
    return 4 * sqrt(moment(0, Double.POSITIVE_INFINITY));
  }

  /** Energy flux in W per metre of crest, at a depth in m and a water density in kg/m³. */
  default double power(double depth, double waterDensity) {
    return positive("density", waterDensity)
        * GRAVITY
        * integrate(f -> LinearWave.ofFrequency(f, depth).groupSpeed(), Double.POSITIVE_INFINITY);
  }
}
