package uneri.model.spectra;

/** Where spectra hold: longitude and latitude in degrees, or metres on a plane. */
public record Location(String name, double x, double y) {}
