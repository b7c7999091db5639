package uneri.kernels.point;

/** ULTIMATE QUICKEST (Leonard 1979, 1991): what crosses a face beyond the upwind amount. */
public final class Quickest {
  /** The rise into the upwind cell, along the flow. */
  public final float[] behind;

  /** The rise out of it. */
  public final float[] ahead;

  public final float[] courant;

  /** The upwind amount over the upwind cell's value. */
  public final float[] scale;

  /** This times the rise behind is the most that keeps the upwind cell monotonic. */
  public final float[] room;

  private final float[] excess;
  private final float[] toDownwind;
  private final float[] toUpwind;

  public Quickest(int bins) {
    behind = new float[bins];
    ahead = new float[bins];
    courant = new float[bins];
    scale = new float[bins];
    room = new float[bins];
    excess = new float[bins];
    toDownwind = new float[bins];
    toUpwind = new float[bins];
  }

  /** Adds the excess of each of the first bins to its flux. */
  public void addExcess(int count, float[] flux) {
    for (int i = 0; i < count; i++) {
      float slope = (2 - courant[i]) * ahead[i] + (1 + courant[i]) * behind[i];
      excess[i] = (1f / 6) * (1 - courant[i]) * scale[i] * slope;
    }
    for (int i = 0; i < count; i++) {
      toDownwind[i] = scale[i] * ahead[i];
      toUpwind[i] = room[i] * behind[i];
    }
    for (int i = 0; i < count; i++) {
      flux[i] += gentler(excess[i], gentler(toDownwind[i], toUpwind[i]));
    }
  }

  /** The one nearer zero, or zero if their signs differ. */
  private static float gentler(float a, float b) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), 0));
  }
}
