package uneri.waves.spectrum;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.between;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;

/**
 * The JONSWAP spectrum (Hasselmann et al. 1973). Gamma runs from 1 (developed sea) to 10 (swell).
 */
public final class Jonswap implements FrequencySpectrum {
  private final GeneralSpectrum base;
  private final double peakPeriod;
  private final double gamma;

  private Jonswap(double level, double peakPeriod, double gamma) {
    double scale = pow(positive("tp", peakPeriod), -4);
    this.base = GeneralSpectrum.of(level * scale, 5, 1.25 * scale, 4);
    this.peakPeriod = peakPeriod;
    this.gamma = gamma;
  }

  /** Goda's (1988) form, from H1/3 and T1/3. As at sea, its Hm0 is 2 to 5 % above H1/3. */
  public static Jonswap modified(double h13, double t13, double gamma) {
    double level = coefficient(checked(gamma)) * square(nonNegative("h13", h13));
    return new Jonswap(level, positive("t13", t13) / (1 - 0.132 * pow(gamma + 0.2, -0.559)), gamma);
  }

  /** Scaled to hold exactly this Hm0. */
  public static Jonswap withPeak(double hm0, double peakPeriod, double gamma) {
    double unitHeight = new Jonswap(1, peakPeriod, checked(gamma)).hm0();
    return new Jonswap(square(nonNegative("hm0", hm0) / unitHeight), peakPeriod, gamma);
  }

  private static double checked(double gamma) {
    return between("gamma", gamma, 1, 50);
  }

  static double coefficient(double gamma) {
    return 0.06238
        * (1.094 - 0.01915 * log(gamma))
        / (0.230 + 0.0336 * gamma - 0.185 / (1.9 + gamma));
  }

  @Override
  public double density(double frequency) {
    double offset = peakPeriod * frequency - 1;
    double width = offset <= 0 ? 0.07 : 0.09;
    return base.density(frequency) * pow(gamma, exp(-square(offset / width) / 2));
  }

  @Override
  public double peakFrequency() {
    return 1 / peakPeriod;
  }

  @Override
  public double moment(int order, double cutoff) {
    boolean diverges = Double.isInfinite(cutoff) && order >= 4;
    return diverges ? Double.POSITIVE_INFINITY : FrequencySpectrum.super.moment(order, cutoff);
  }
}
