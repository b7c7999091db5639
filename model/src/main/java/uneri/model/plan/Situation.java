package uneri.model.plan;

import static uneri.io.text.Units.KILOMETRE;

import java.util.List;
import java.util.Locale;
import uneri.model.shore.Shoreline;
import uneri.storm.track.Position;
import uneri.storm.track.Track;

/** The conditions in which a hindcast's peaks err alike. */
public enum Situation {
  COAST("within 10 km of the shore"),
  OPEN_NEAR("in open water within 150 km of the storm's track"),
  OPEN_FAR_TROPICS(
      "in open water over 150 km from the storm's track, within 30 degrees of the equator"),
  OPEN_FAR_WESTERLIES(
      "in open water over 150 km from the storm's track, beyond 30 degrees of latitude");

  private static final double OFFSHORE = 10 * KILOMETRE;
  private static final double FAR = 150 * KILOMETRE;

  /** Beyond this latitude, fronts add seas that no track describes. */
  private static final double WESTERLIES = 30;

  private final String words;

  Situation(String words) {
    this.words = words;
  }

  /** That of a place which a storm passes at so many metres. */
  public static Situation of(Position place, double closestApproach) {
    if (Shoreline.distance(place, OFFSHORE) < OFFSHORE) {
      return COAST;
    }
    if (closestApproach < FAR) {
      return OPEN_NEAR;
    }
    return Math.abs(place.lat()) > WESTERLIES ? OPEN_FAR_WESTERLIES : OPEN_FAR_TROPICS;
  }

  static Situation of(Position place, List<Track> storms) {
    return of(
        place,
        storms.stream()
            .mapToDouble(storm -> storm.closestApproach(place).distance())
            .min()
            .orElseThrow());
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String words() {
    return words;
  }
}
