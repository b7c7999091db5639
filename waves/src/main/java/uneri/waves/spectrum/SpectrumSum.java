package uneri.waves.spectrum;

import static uneri.waves.Checks.require;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Wave systems that are present together, such as a wind sea and a swell. */
public record SpectrumSum(List<FrequencySpectrum> parts) implements FrequencySpectrum {
  public SpectrumSum {
    parts = List.copyOf(parts);
    require(!parts.isEmpty(), "a sum needs at least one spectrum");
  }

  @Override
  public double density(double frequency) {
    return parts.stream().mapToDouble(part -> part.density(frequency)).sum();
  }

  @Override
  public double peakFrequency() {
    double[] peaks =
        parts.stream().mapToDouble(FrequencySpectrum::peakFrequency).sorted().toArray();
    double best = peaks[0];
    double highest = density(best);
    // The peak of a sum lies between the peaks of its parts; search in steps of 0.05 %.
    double last = peaks[peaks.length - 1];
    for (double f = last; f > peaks[0]; f /= 1.0005) {
      if (density(f) > highest) {
        best = f;
        highest = density(f);
      }
    }
    return best;
  }

  @Override
  public double integrate(DoubleUnaryOperator weight, double cutoff) {
    return parts.stream().mapToDouble(part -> part.integrate(weight, cutoff)).sum();
  }

  @Override
  public double moment(int order, double cutoff) {
    return parts.stream().mapToDouble(part -> part.moment(order, cutoff)).sum();
  }
}
