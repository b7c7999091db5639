package uneri.model.vortex;

/**
 * The fitted profile at a time between two fixes. Their shapes are mixed at equal multiples of the
 * radius of maximum wind, so the eyewall stays sharp.
 *
 * @param share 0 for the earlier shape, 1 for the later
 */
record FittedVortex(
    Shape earlier,
    Shape later,
    double share,
    Core core,
    Swirl swirl,
    Isobars.Holland isobars,
    double drop)
    implements Vortex {

  @Override
  public void wind(double radius, double east, double north, double[] wind) {
    double ring = Shape.ring(radius, isobars.r0());
    double sector = Shape.sector(east, north);
    double first = earlier.at(ring, sector);
    double speed = core.turning() * (first + share * (later.at(ring, sector) - first));
    wind[0] = speed * (swirl.east(east, north) + core.drift().east());
    wind[1] = speed * (swirl.north(east, north) + core.drift().north());
  }

  @Override
  public double deficit(double radius, double east, double north) {
    return drop * isobars.deficit(radius, east, north);
  }
}
