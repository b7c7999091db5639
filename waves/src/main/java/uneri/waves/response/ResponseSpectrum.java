package uneri.waves.response;

import static uneri.waves.Calculus.square;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import uneri.waves.spectrum.FrequencySpectrum;

/** |H|² times an input spectrum, where the gain |H| is a function of frequency in Hz. */
public record ResponseSpectrum(FrequencySpectrum input, DoubleUnaryOperator gain)
    implements FrequencySpectrum {
  @Override
  public double density(double frequency) {
    return frequency <= 0 ? 0 : square(gain.applyAsDouble(frequency)) * input.density(frequency);
  }

  /** To 0.1 %, searching from a hundredth to ten times the mean frequency. */
  @Override
  public double peakFrequency() {
    double centre = moment(1, Double.POSITIVE_INFINITY) / moment(0, Double.POSITIVE_INFINITY);
    return DoubleStream.iterate(centre / 100, f -> f < 10 * centre, f -> 1.001 * f)
        .boxed()
        .max(Comparator.comparingDouble(this::density))
        .orElse(Double.NaN);
  }

  @Override
  public double integrate(DoubleUnaryOperator weight, double cutoff) {
    return input.integrate(f -> weight.applyAsDouble(f) * square(gain.applyAsDouble(f)), cutoff);
  }
}
