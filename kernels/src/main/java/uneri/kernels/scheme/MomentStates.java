package uneri.kernels.scheme;

import uneri.kernels.Nature;
import uneri.kernels.Parameter;
import uneri.kernels.SeaStates;
import uneri.kernels.SpectralGrid;

/** Wave parameters from moments laid out as {@code [point][moment]}. */
public final class MomentStates implements SeaStates {
  private static final double SEA_WATER_DENSITY = 1025;

  /** A system lower than 1 mm has no period or direction. */
  private static final double LEAST_VARIANCE = 1e-6 / 16;

  private final SpectralGrid spectrum;
  private final float[] moments;

  public MomentStates(SpectralGrid spectrum, float[] moments) {
    this.spectrum = spectrum;
    this.moments = moments;
  }

  @Override
  public float get(Parameter parameter, int point) {
    double variance = at(point, Moment.VARIANCE);
    double windSea = at(point, Moment.WIND_SEA_VARIANCE);
    double swell = variance - windSea;
    return (float)
        switch (parameter) {
          case HS -> height(variance);
          case TP -> ifWaves(variance, 1 / peakFrequency(point));
          case TM01 -> period(variance, at(point, Moment.FIRST));
          case TM02 -> period(variance, Math.sqrt(variance * at(point, Moment.SECOND)));
          case TM10 -> ifWaves(variance, 2 * Math.PI * at(point, Moment.INVERSE) / variance);
          case DIRECTION -> direction(variance, point, Moment.EAST, Moment.NORTH);
          case PEAK_DIRECTION -> direction(variance, point, Moment.PEAK_EAST, Moment.PEAK_NORTH);
          case SPREAD -> ifWaves(variance, spread(point));
          case POWER -> SEA_WATER_DENSITY * Nature.GRAVITY * at(point, Moment.FLUX);
          case FRICTION_VELOCITY -> at(point, Moment.FRICTION_VELOCITY);
          case WIND_SEA_HS -> height(windSea);
          case WIND_SEA_TM01 -> period(windSea, at(point, Moment.WIND_SEA_FIRST));
          case WIND_SEA_DIRECTION ->
              direction(windSea, point, Moment.WIND_SEA_EAST, Moment.WIND_SEA_NORTH);
          case SWELL_HS -> height(swell);
          case SWELL_TM01 -> period(resolved(swell, variance), ofSwell(point, Moment.FIRST));
          case SWELL_DIRECTION ->
              ifWaves(
                  resolved(swell, variance),
                  Math.atan2(ofSwell(point, Moment.NORTH), ofSwell(point, Moment.EAST)));
          case HIGHEST_HS -> height(at(point, Moment.HIGHEST_VARIANCE));
          case HIGHEST_HS_TIME -> at(point, Moment.HIGHEST_TIME);
        };
  }

  private double at(int point, Moment moment) {
    return moments[point * Moment.COUNT + moment.ordinal()];
  }

  private double ofSwell(int point, Moment moment) {
    int windSea = Moment.WIND_SEA_VARIANCE.ordinal() + moment.ordinal();
    return at(point, moment) - moments[point * Moment.COUNT + windSea];
  }

  /** Swell is a difference of sums, so a tiny share of the whole is only round-off. */
  private static double resolved(double swell, double variance) {
    return swell > 1e-4 * variance ? swell : 0;
  }

  private static double height(double variance) {
    return 4 * Math.sqrt(Math.max(variance, 0));
  }

  private static double period(double variance, double firstMoment) {
    return ifWaves(variance, 2 * Math.PI * variance / firstMoment);
  }

  private double direction(double variance, int point, Moment east, Moment north) {
    return ifWaves(variance, Math.atan2(at(point, north), at(point, east)));
  }

  private static double ifWaves(double variance, double value) {
    return variance > LEAST_VARIANCE ? value : Double.NaN;
  }

  private double spread(int point) {
    double east = at(point, Moment.EAST);
    double north = at(point, Moment.NORTH);
    double length = Math.sqrt(east * east + north * north) / at(point, Moment.VARIANCE);
    return Math.sqrt(2 * Math.max(1 - length, 0));
  }

  /** The vertex of the parabola through the peak and its neighbours, or an end of the grid. */
  private double peakFrequency(int point) {
    int peak = (int) at(point, Moment.PEAK_INDEX);
    double frequency = spectrum.frequency(peak);
    if (peak == 0 || peak == spectrum.frequencies() - 1) {
      return frequency;
    }
    double below = 1 / spectrum.factor() - 1;
    double above = spectrum.factor() - 1;
    double fallBelow = at(point, Moment.BELOW_PEAK) - at(point, Moment.AT_PEAK);
    double fallAbove = at(point, Moment.ABOVE_PEAK) - at(point, Moment.AT_PEAK);
    double vertex =
        (above * above * fallBelow - below * below * fallAbove)
            / (2 * (above * fallBelow - below * fallAbove));
    return frequency * (1 + vertex);
  }
}
