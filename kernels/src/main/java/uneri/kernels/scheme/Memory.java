package uneri.kernels.scheme;

import uneri.kernels.Physics;
import uneri.kernels.SpectralGrid;

/** The columns of what a point remembers between steps besides its spectrum. */
public final class Memory {
  public static final int HIGHEST_VARIANCE = 0;
  public static final int HIGHEST_TIME = 1;
  public static final int WAVE_STRESS = 2;

  /** Seconds for which turning and sources have been put off. */
  public static final int OWED = 3;

  /** Seconds for which they may be put off. */
  public static final int PATIENCE = 4;

  /** The wave-supported stress by frequency: a padded row eastward, then one northward. */
  public static final int STRESS = Bands.WIDTH;

  private Memory() {}

  public static int columns(SpectralGrid spectrum, Physics physics) {
    return STRESS + (physics.coupled() ? 2 * Bands.padded(spectrum.frequencies()) : 0);
  }
}
