package uneri.kernels;

/** The drag coefficient of a package whose stress does not depend on the waves. */
public enum DragLaw {
  /** Wu (1982). */
  WU,
  /** Hwang (2011). */
  HWANG,
  /** Zijlema, van Vledder and Holthuijsen (2012). */
  ZIJLEMA
}
