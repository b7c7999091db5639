package uneri.waves.spectrum;

import static java.lang.Math.max;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;
import static uneri.waves.Checks.require;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A measured or modelled spectrum, constant across bands that meet halfway between frequencies. */
public final class BinnedSpectrum implements FrequencySpectrum {
  private final double[] frequencies;
  private final double[] densities;
  private final double[] edges;

  private BinnedSpectrum(double[] frequencies, double[] densities) {
    this.frequencies = frequencies;
    this.densities = densities;
    int count = frequencies.length;
    edges = new double[count + 1];
    for (int i = 1; i < count; i++) {
      require(frequencies[i] > frequencies[i - 1], "a spectrum's frequencies must increase");
      edges[i] = (frequencies[i - 1] + frequencies[i]) / 2;
    }
    edges[0] = max(0, 2 * frequencies[0] - edges[1]);
    edges[count] = 2 * frequencies[count - 1] - edges[count - 1];
  }

  /** From increasing frequencies in Hz and densities in m²/Hz. */
  public static BinnedSpectrum of(double[] frequencies, double[] densities) {
    require(
        frequencies.length >= 2 && frequencies.length == densities.length,
        "a spectrum needs two or more frequencies, each with a density");
    for (int i = 0; i < frequencies.length; i++) {
      positive("frequency", frequencies[i]);
      nonNegative("spectral density", densities[i]);
    }
    return new BinnedSpectrum(frequencies.clone(), densities.clone());
  }

  public double[] frequencies() {
    return frequencies.clone();
  }

  public double[] densities() {
    return densities.clone();
  }

  /** The index of the band that holds a frequency, or -1. */
  public int band(double frequency) {
    int found = Arrays.binarySearch(edges, frequency);
    int band = found >= 0 ? found : -found - 2;
    return frequency > 0 && band < densities.length ? band : -1;
  }

  @Override
  public double density(double frequency) {
    int band = band(frequency);
    return band < 0 ? 0 : densities[band];
  }

  @Override
  public double peakFrequency() {
    int peak = 0;
    for (int i = 1; i < densities.length; i++) {
      peak = densities[i] > densities[peak] ? i : peak;
    }
    return frequencies[peak];
  }

  @Override
  public double integrate(DoubleUnaryOperator weight, double cutoff) {
    double sum = 0;
    for (int i = 0; i < frequencies.length && frequencies[i] <= cutoff; i++) {
      sum += weight.applyAsDouble(frequencies[i]) * densities[i] * (edges[i + 1] - edges[i]);
    }
    return sum;
  }
}
