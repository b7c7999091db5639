package uneri.kernels.scheme;

import static uneri.kernels.Nature.GRAVITY;

/** The constants of the adaptive source step, after Tolman (1992). */
public final class SourceStep {
  /** The largest change in one step, as a saturation: 15 % of a Pierson-Moskowitz tail's. */
  public static final double LIMITING_SATURATION =
      0.15 * 0.62e-3 * Math.pow(2 * Math.PI, 4) / (Math.PI * GRAVITY * GRAVITY);

  /** The share of its own energy by which a bin may change. */
  public static final float RELATIVE_CHANGE = 0.1f;

  /** The share of the fullest bin's action by which any bin may change. */
  public static final float PEAK_CHANGE = 0.05f;

  /** Taken off every bin in each step, m2/Hz/rad, which keeps denormal numbers away. */
  public static final float LEAST_ENERGY = 1e-15f;

  /** A sea with less variance, m2, has no means. */
  public static final float FLAT_VARIANCE = 1e-14f;

  private SourceStep() {}
}
