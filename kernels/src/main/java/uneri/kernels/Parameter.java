package uneri.kernels;

/**
 * What is known of the sea at a point. Periods and directions are NaN where there are no waves; a
 * NaN in {@link #HS} means that the solution broke down.
 */
public enum Parameter {
  /** Hm0, m. */
  HS,
  /** Peak period by a parabola through the highest three bands, s. */
  TP,
  TM01,
  TM02,
  /** Energy period m(-1)/m0, s. */
  TM10,
  /** Mean direction of travel, radians anticlockwise from east. */
  DIRECTION,
  /** The same for the highest band. */
  PEAK_DIRECTION,
  /** Circular spread, radians. */
  SPREAD,
  /** Energy flux per metre of crest, W/m. */
  POWER,
  /** m/s. */
  FRICTION_VELOCITY,
  /** Hm0 of the bins that the local wind drives, m. */
  WIND_SEA_HS,
  WIND_SEA_TM01,
  WIND_SEA_DIRECTION,
  /** Hm0 of all other bins, m. */
  SWELL_HS,
  SWELL_TM01,
  SWELL_DIRECTION,
  /** The highest Hm0 after any step so far, m. */
  HIGHEST_HS,
  /** When that was, s from the start. */
  HIGHEST_HS_TIME
}
