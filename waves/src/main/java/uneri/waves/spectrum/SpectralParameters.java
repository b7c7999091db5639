package uneri.waves.spectrum;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.require;

/**
 * What the moments of a spectrum say about its waves (Rice 1944; Goda 1970). A parameter whose
 * moment diverges, or that of a flat calm, is NaN.
 *
 * @param cutoff the highest frequency counted, Hz; epsilon and the crest period depend on it
 * @param peakedness Goda's Qp
 */
public record SpectralParameters(
    double cutoff,
    double peakFrequency,
    double mMinus1,
    double m0,
    double m1,
    double m2,
    double m4,
    double peakedness) {

  public static SpectralParameters of(FrequencySpectrum spectrum, double cutoff) {
    require(cutoff > 0, "the cut-off frequency must be greater than 0");
    double m0 = spectrum.moment(0, cutoff);
    return new SpectralParameters(
        cutoff,
        m0 > 0 ? spectrum.peakFrequency() : Double.NaN,
        spectrum.moment(-1, cutoff),
        m0,
        convergent(spectrum.moment(1, cutoff)),
        convergent(spectrum.moment(2, cutoff)),
        convergent(spectrum.moment(4, cutoff)),
        2 / square(m0) * spectrum.integrate(f -> f * spectrum.density(f), cutoff));
  }

  /** Over all frequencies. */
  public static SpectralParameters of(FrequencySpectrum spectrum) {
    return of(spectrum, Double.POSITIVE_INFINITY);
  }

  private static double convergent(double moment) {
    return Double.isInfinite(moment) ? Double.NaN : moment;
  }

  public double hm0() {
    return 4 * sqrt(m0);
  }

  public double tp() {
    return 1 / peakFrequency;
  }

  /** The energy period, Tm-1,0. */
  public double tm10() {
    return mMinus1 / m0;
  }

  public double tm01() {
    return m0 / m1;
  }

  /** The mean zero-crossing period. */
  public double tm02() {
    return sqrt(m0 / m2);
  }

  /** The mean time between local maxima. */
  public double crestPeriod() {
    return sqrt(m2 / m4);
  }

  /** Cartwright and Longuet-Higgins's width. */
  public double epsilon() {
    return sqrt(max(0, 1 - square(m2) / (m0 * m4)));
  }

  /** Longuet-Higgins's narrowness. */
  public double nu() {
    return sqrt(max(0, m0 * m2 / square(m1) - 1));
  }
}
