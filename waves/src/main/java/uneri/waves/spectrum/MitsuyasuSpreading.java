package uneri.waves.spectrum;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.tanh;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.between;
import static uneri.waves.Checks.positive;
import static uneri.waves.Constants.GRAVITY;
import static uneri.waves.growth.SignificantWave.PEAK_PERIOD_RATIO;

import uneri.waves.Calculus;
import uneri.waves.growth.GrowthLaw;
import uneri.waves.linear.LinearWave;

/**
 * cos^2s spreading that is narrowest at the peak (Mitsuyasu et al. 1975; Goda and Suzuki 1975).
 *
 * @param sMax s at the peak; Goda's design values are 10 (wind sea), 25 and 75 (swell)
 * @param peakFrequency Hz
 * @param lowPower s goes as f to this power below the peak
 * @param highPower and to this one above it
 */
public record MitsuyasuSpreading(
    double sMax, double peakFrequency, double lowPower, double highPower) implements Spreading {
  public MitsuyasuSpreading {
    positive("smax", sMax);
    positive("the peak frequency", peakFrequency);
  }

  public static MitsuyasuSpreading of(double sMax, double peakFrequency) {
    return new MitsuyasuSpreading(sMax, peakFrequency, 5, -2.5);
  }

  /** With Smax from the wave age, for a wind in m/s. */
  public static MitsuyasuSpreading underWind(double windSpeed, double peakFrequency) {
    return of(11.5 * pow(inverseAge(windSpeed, peakFrequency), -2.5), peakFrequency);
  }

  /** Mitsuyasu's other fit to the same measurements. */
  public static MitsuyasuSpreading alternativeFit(double windSpeed, double peakFrequency) {
    return new MitsuyasuSpreading(
        14 * pow(inverseAge(windSpeed, peakFrequency), -2.7), peakFrequency, 4, -2.7);
  }

  /** Mitsuyasu's peak frequency in Hz, for a wind in m/s over a fetch in m. */
  public static double peakFrequencyAtFetch(double windSpeed, double fetch) {
    double scaledFetch = GRAVITY * positive("fetch", fetch) / square(positive("wind", windSpeed));
    return 18.8 * pow(scaledFetch, -0.33) * GRAVITY / (2 * PI * windSpeed);
  }

  /**
   * Smax of a wind sea from its deep-water steepness H/L0, by following Wilson's growth curve. This
   * stands in for Goda and Suzuki's chart, and does not reach swell.
   */
  public static double sMaxAtSteepness(double steepness) {
    between("the steepness H/L0 of a wind sea", steepness, 0.026, 0.055);
    // With a wind of 1 m/s; Smax and steepness depend on the scaled fetch alone.
    double logFetch =
        Calculus.root(
            x -> GrowthLaw.WILSON.grow(1, exp(x)).steepness() - steepness, log(10), log(1e9));
    return underWind(1, 1 / (PEAK_PERIOD_RATIO * GrowthLaw.WILSON.grow(1, exp(logFetch)).period()))
        .sMax;
  }

  private static double inverseAge(double windSpeed, double peakFrequency) {
    return 2 * PI * peakFrequency * positive("wind", windSpeed) / GRAVITY;
  }

  /** Narrowed by refraction at normal incidence; an estimate that runs low for broad seas. */
  public MitsuyasuSpreading refractedTo(double depth) {
    double slowing = tanh(LinearWave.ofFrequency(peakFrequency, depth).relativeDepth());
    return new MitsuyasuSpreading(sMax / square(slowing), peakFrequency, lowPower, highPower);
  }

  /** s at a frequency in Hz. */
  public double exponent(double frequency) {
    return sMax * pow(frequency / peakFrequency, frequency <= peakFrequency ? lowPower : highPower);
  }

  @Override
  public double density(double frequency, double angle) {
    return new CosinePower(exponent(frequency)).density(frequency, angle);
  }

  @Override
  public double spread(double frequency) {
    return new CosinePower(exponent(frequency)).spread(frequency);
  }
}
