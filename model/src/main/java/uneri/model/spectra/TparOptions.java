package uneri.model.spectra;

import java.util.HashMap;
import java.util.Map;
import uneri.waves.spectrum.FrequencySpectrum;
import uneri.waves.spectrum.SpectrumShape;

/**
 * What a TPAR file leaves unsaid.
 *
 * @param constants of the shape, such as {@code gamma}
 */
public record TparOptions(
    SpectrumShape shape, Map<String, Double> constants, Period period, Spread spread) {
  /** JONSWAP with a gamma of 3.3, peak periods, and spreads in degrees. */
  public static final TparOptions USUAL =
      new TparOptions(SpectrumShape.JONSWAP, Map.of(), Period.PEAK, Spread.DEGREES);

  /** What the period column holds. */
  public enum Period {
    PEAK,
    /** Tm01. */
    MEAN
  }

  /** What the spread column holds. */
  public enum Spread {
    /** The circular standard deviation. */
    DEGREES,
    /** The m of cos^m over the forward half plane. */
    POWER
  }

  public TparOptions {
    constants = Map.copyOf(constants);
  }

  FrequencySpectrum spectrum(double hm0, double peakPeriod) {
    Map<String, Double> parameters = new HashMap<>(constants);
    parameters.put("hm0", hm0);
    parameters.put("tp", peakPeriod);
    return shape.create(parameters);
  }
}
