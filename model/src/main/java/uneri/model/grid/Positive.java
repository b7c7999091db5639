package uneri.model.grid;

/** Which way the values of a bathymetry file count. */
public enum Positive {
  /** Elevations: the sea bed is negative. */
  UP,
  /** Depths: the sea bed is positive. */
  DOWN
}
