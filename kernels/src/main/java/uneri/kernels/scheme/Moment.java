package uneri.kernels.scheme;

import uneri.kernels.SpectralGrid;

/** What a back end reports of each point. Moments are in angular frequency and include the tail. */
public enum Moment {
  VARIANCE,
  FIRST,
  EAST,
  NORTH,
  WIND_SEA_VARIANCE,
  WIND_SEA_FIRST,
  WIND_SEA_EAST,
  WIND_SEA_NORTH,
  INVERSE,
  SECOND,
  /** Variance times group speed. */
  FLUX,
  PEAK_INDEX,
  BELOW_PEAK,
  AT_PEAK,
  ABOVE_PEAK,
  PEAK_EAST,
  PEAK_NORTH,
  FRICTION_VELOCITY,
  HIGHEST_VARIANCE,
  HIGHEST_TIME;

  public static final int COUNT = values().length;

  /** A bin is wind sea if slower than this many friction velocities along it, as in WAM. */
  public static final float WIND_SEA_RATIO = 1.2f * 28;

  /**
   * A bin's weight in the integral of energy times something that grows as a power of frequency.
   * The highest frequency stands also for an f^-5 tail.
   */
  public static double weight(SpectralGrid spectrum, int power, int frequency) {
    double tail = frequency == spectrum.frequencies() - 1 ? spectrum.highest() / (4 - power) : 0;
    return (spectrum.bandwidth(frequency) + tail) * spectrum.directionStep();
  }
}
