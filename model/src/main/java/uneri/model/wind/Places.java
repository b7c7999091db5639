package uneri.model.wind;

import java.util.stream.IntStream;
import uneri.model.grid.Domain;

/** Where the wind is wanted: longitude and latitude in degrees, or metres on a plane. */
public record Places(boolean spherical, double[] x, double[] y) {
  /** The points of a domain, in their order. */
  public static Places of(Domain domain) {
    int points = domain.mesh().points();
    return new Places(
        domain.grid().spherical(),
        IntStream.range(0, points).mapToDouble(domain::x).toArray(),
        IntStream.range(0, points).mapToDouble(domain::y).toArray());
  }

  public int count() {
    return x.length;
  }
}
