package uneri.model.spectra;

/**
 * The sea at one station and time.
 *
 * @param density m2/Hz/rad on the model's bins
 * @param depth m
 * @param windEast m/s
 */
public record StationSpectrum(float[] density, double depth, double windEast, double windNorth) {}
