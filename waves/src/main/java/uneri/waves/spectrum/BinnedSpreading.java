package uneri.waves.spectrum;

import static java.lang.Math.PI;
import static java.lang.Math.abs;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Spreading from a table of densities by frequency and evenly spaced direction. */
public final class BinnedSpreading implements Spreading {
  private final BinnedSpectrum spectrum;
  private final double[] directions;
  private final double[][] shares;

  /**
   * Splits a directional spectrum into its frequency spectrum and its spreading.
   *
   * @param frequencies increasing, Hz
   * @param directions radians, evenly spaced round the circle, in any order
   * @param densities m²/(Hz rad), by frequency and then direction
   */
  public BinnedSpreading(double[] frequencies, double[] directions, double[][] densities) {
    double[] totals =
        Arrays.stream(densities).mapToDouble(row -> 2 * PI * StatUtils.mean(row)).toArray();
    this.spectrum = BinnedSpectrum.of(frequencies, totals);
    this.directions = directions.clone();
    this.shares = new double[totals.length][];
    Arrays.setAll(
        shares,
        i ->
            Arrays.stream(densities[i])
                .map(d -> totals[i] > 0 ? d / totals[i] : 1 / (2 * PI))
                .toArray());
  }

  /** The table summed over direction. */
  public BinnedSpectrum spectrum() {
    return spectrum;
  }

  /** The angle is in the table's own frame. */
  @Override
  public double density(double frequency, double angle) {
    int nearest = 0;
    for (int i = 1; i < directions.length; i++) {
      nearest = separation(angle, i) < separation(angle, nearest) ? i : nearest;
    }
    int band = spectrum.band(frequency);
    return band < 0 ? 1 / (2 * PI) : shares[band][nearest];
  }

  private double separation(double angle, int index) {
    double turns = (angle - directions[index]) / (2 * PI);
    return abs(turns - Math.rint(turns));
  }
}
