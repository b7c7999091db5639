package uneri.waves;

/** The physical constants that the published formulas assume. */
public final class Constants {
  /** m/s². */
  public static final double GRAVITY = 9.81;

  /** kg/m³. */
  public static final double SEA_WATER_DENSITY = 1025;

  private Constants() {}
}
