package uneri.kernels.scheme;

import uneri.kernels.SpectralGrid;

/** Frequencies in groups. A band has its own storage and its own propagation step. */
public final class Bands {
  /** Frequencies in a band: one CPU vector, or half a GPU warp. */
  public static final int WIDTH = 16;

  private Bands() {}

  public static int count(SpectralGrid spectrum) {
    return padded(spectrum.frequencies()) / WIDTH;
  }

  /** A count rounded up to whole bands. */
  public static int padded(int count) {
    return (count + WIDTH - 1) / WIDTH * WIDTH;
  }

  /** The frequencies that a band really holds; the last may be short. */
  public static int frequencies(SpectralGrid spectrum, int band) {
    return Math.min(WIDTH, spectrum.frequencies() - band * WIDTH);
  }
}
