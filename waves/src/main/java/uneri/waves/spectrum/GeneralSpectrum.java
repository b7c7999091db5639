package uneri.waves.spectrum;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.between;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;
import static uneri.waves.Checks.require;
import static uneri.waves.Constants.GRAVITY;

import org.apache.commons.math3.special.Gamma;

/**
 * S = A f^-m exp(-B f^-n) (Mitsuyasu 1970), and the published spectra that take this form. Heights
 * are in m, periods in s, winds in m/s and fetches in m.
 */
public final class GeneralSpectrum implements FrequencySpectrum {
  // A is kept as a logarithm, since narrow spectra would otherwise underflow.
  private final double logA;
  private final double tailPower;
  private final double frontScale;
  private final double frontPower;

  private GeneralSpectrum(double logA, double m, double b, double n) {
    require(m > 1 && m <= 200, "m must be above 1, for the variance to be finite, and at most 200");
    this.logA = logA;
    this.tailPower = m;
    this.frontScale = positive("b", b);
    this.frontPower = positive("n", n);
  }

  public static GeneralSpectrum of(double a, double m, double b, double n) {
    return new GeneralSpectrum(log(nonNegative("a", a)), m, b, n);
  }

  /** The spectrum with the given powers that has this Hm0 and peak period. */
  public static GeneralSpectrum withPeak(double hm0, double peakPeriod, double m, double n) {
    GeneralSpectrum unit = of(1, m, m / n * pow(positive("tp", peakPeriod), -n), n);
    double logA = 2 * log(nonNegative("hm0", hm0) / 4) - unit.logMoment(0);
    return new GeneralSpectrum(logA, m, unit.frontScale, n);
  }

  /** Mitsuyasu's (1970) type II, for a fetch-limited sea in deep water. It never saturates. */
  public static GeneralSpectrum mitsuyasuII(double windSpeed, double fetch, double drag) {
    double friction = sqrt(positive("drag", drag)) * positive("wind", windSpeed);
    double scaledFetch = GRAVITY * positive("fetch", fetch) / square(friction);
    double a = 8.58e-4 * square(GRAVITY) * pow(scaledFetch, -0.312);
    return of(a, 5, 1.25 * pow(scaledFetch, -1.32) * pow(GRAVITY / friction, 4), 4);
  }

  /** Bretschneider (1968) with Mitsuyasu's (1970) constants, from H1/3 and T1/3. */
  public static GeneralSpectrum bretschneiderMitsuyasu(double h13, double t13) {
    double scale = pow(positive("t13", t13), -4);
    return of(0.257 * square(nonNegative("h13", h13)) * scale, 5, 1.03 * scale, 4);
  }

  /** Pierson and Moskowitz's (1964) fully developed sea, from the wind at 19.5 m. */
  public static GeneralSpectrum piersonMoskowitz(double windAt19m5) {
    double b = 0.74 * pow(GRAVITY / (2 * PI * positive("wind", windAt19m5)), 4);
    return of(0.0081 * square(GRAVITY) * pow(2 * PI, -4), 5, b, 4);
  }

  /** The Pierson-Moskowitz shape from a height and the mean period T01. */
  public static GeneralSpectrum piersonMoskowitz(double height, double meanPeriod) {
    double scale = pow(positive("t01", meanPeriod), -4);
    return of(0.11 * square(nonNegative("h13", height)) * scale, 5, 0.44 * scale, 4);
  }

  /** The wind at 19.5 m from that at 10 m, by the neutral logarithmic profile. */
  public static double windAt19m5(double windSpeed, double drag) {
    return positive("wind", windSpeed)
        * (1 + 5.75 * sqrt(positive("drag", drag)) * Math.log10(1.95));
  }

  /** Wallops (Huang et al. 1981) in Goda's (1988) form; m runs from 3 (broad) to 20 (swell). */
  public static GeneralSpectrum wallops(double h13, double t13, double m) {
    between("m", m, 2, 100);
    double peakPeriod = positive("t13", t13) / (1 - 0.283 * pow(m - 1.5, -0.684));
    double a = wallopsCoefficient(m) * square(nonNegative("h13", h13)) * pow(peakPeriod, 1 - m);
    return of(a, m, m / 4 * pow(peakPeriod, -4), 4);
  }

  static double wallopsCoefficient(double m) {
    return 0.06238
        * pow(m, (m - 1) / 4)
        * (1 + 0.7458 * pow(m + 2, -1.057))
        / (pow(4, (m - 5) / 4) * Gamma.gamma((m - 1) / 4));
  }

  /** One of the two peaks of Ochi and Hubble (1976); add two with {@link SpectrumSum}. */
  public static GeneralSpectrum ochiHubble(double hm0, double peakPeriod, double lambda) {
    return withPeak(hm0, peakPeriod, 4 * between("lambda", lambda, 0.1, 40) + 1, 4);
  }

  /** Neumann's (1953) fully developed sea. */
  public static GeneralSpectrum neumann(double windSpeed) {
    double b = 2 * square(GRAVITY / (2 * PI * positive("wind", windSpeed)));
    return of(2.4 * pow(2 * PI, -5), 6, b, 2);
  }

  @Override
  public double density(double frequency) {
    return frequency <= 0
        ? 0
        : exp(logA - tailPower * log(frequency) - frontScale * pow(frequency, -frontPower));
  }

  @Override
  public double peakFrequency() {
    return pow(frontPower * frontScale / tailPower, 1 / frontPower);
  }

  @Override
  public double moment(int order, double cutoff) {
    if (Double.isFinite(cutoff)) {
      return FrequencySpectrum.super.moment(order, cutoff);
    }
    return order < tailPower - 1 ? exp(logMoment(order)) : Double.POSITIVE_INFINITY;
  }

  private double logMoment(int order) {
    double power = (tailPower - order - 1) / frontPower;
    return logA - log(frontPower) - power * log(frontScale) + Gamma.logGamma(power);
  }
}
