package uneri.model.output;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a run gave at one station.
 *
 * @param grid the index in {@link Outcome#grids} of the grid that it was read from
 * @param x where it was read, which is not the station's own place if that is on land
 * @param peakSpectrum the spectrum at the time of the highest Hs, as the kernels lay it out
 */
public record StationSeries(
    Station station,
    int grid,
    double x,
    double y,
    List<Instant> times,
    Map<Field, float[]> values,
    float[] peakSpectrum) {

  /** One value for each time. */
  public float[] get(Field field) {
    return Objects.requireNonNull(values.get(field));
  }

  /** The index of the first time with the highest Hs. */
  public int peak() {
    float[] hs = get(Field.HS);
    int peak = 0;
    for (int i = 1; i < hs.length; i++) {
      peak = hs[i] > hs[peak] ? i : peak;
    }
    return peak;
  }

  public double atPeak(Field field) {
    return get(field)[peak()];
  }
}
