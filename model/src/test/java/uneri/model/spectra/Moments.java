package uneri.model.spectra;

import uneri.kernels.SpectralGrid;

/** Integrates a spectrum on the model's bins, for tests. */
public record Moments(double hs, double tm01, double fromDegrees, double spreadDegrees) {
  public static Moments of(SpectralGrid grid, float[] density) {
    double m0 = 0;
    double m1 = 0;
    double east = 0;
    double north = 0;
    for (int bin = 0; bin < density.length; bin++) {
      int band = bin / grid.directions();
      double variance = density[bin] * grid.bandwidth(band) * grid.directionStep();
      m0 += variance;
      m1 += variance * grid.frequency(band);
      east += variance * Math.cos(grid.direction(bin % grid.directions()));
      north += variance * Math.sin(grid.direction(bin % grid.directions()));
    }
    return new Moments(
        4 * Math.sqrt(m0),
        m0 / m1,
        180 + Math.toDegrees(Math.atan2(east, north)),
        Math.toDegrees(Math.sqrt(2 * (1 - Math.hypot(east, north) / m0))));
  }
}
