package uneri.kernels.opencl;

import uneri.kernels.SpectralGrid;
import uneri.kernels.scheme.Bands;

/** Converts between whole spectra and a band as the device holds it: point, direction, lane. */
record BandLayout(SpectralGrid grid) {
  int floatsPerPoint() {
    return Bands.WIDTH * grid.directions();
  }

  float[] pack(float[] spectra, int band) {
    int points = spectra.length / grid.bins();
    float[] packed = new float[points * floatsPerPoint()];
    visit(points, band, (bin, place) -> packed[place] = spectra[bin]);
    return packed;
  }

  void unpack(float[] packed, int band, float[] spectra) {
    visit(spectra.length / grid.bins(), band, (bin, place) -> spectra[bin] = packed[place]);
  }

  private interface Move {
    void between(int bin, int place);
  }

  private void visit(int points, int band, Move move) {
    for (int point = 0; point < points; point++) {
      for (int lane = 0; lane < Bands.frequencies(grid, band); lane++) {
        int bin = point * grid.bins() + grid.bin(band * Bands.WIDTH + lane, 0);
        int place = point * floatsPerPoint() + lane;
        for (int d = 0; d < grid.directions(); d++) {
          move.between(bin + d, place + d * Bands.WIDTH);
        }
      }
    }
  }
}
