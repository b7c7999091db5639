package uneri.waves.directional;

import uneri.waves.spectrum.CosinePower;

/**
 * The cos^2s sea that best explains the cross-spectra at one frequency.
 *
 * @param density the spectral density without the noise, in the first sensor's units
 * @param direction of travel, radians anticlockwise from east
 * @param noise the noise over the signal; it can come out slightly negative
 * @param goodness the likelihood over that of a perfect model, from 0 to 1
 */
public record DirectionalFit(
    double density, double direction, double s, double noise, double goodness, boolean converged) {
  /** The circular standard deviation, radians. */
  public double spread() {
    return new CosinePower(s).spread(0);
  }
}
