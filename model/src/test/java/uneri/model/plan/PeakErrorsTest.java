package uneri.model.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uneri.io.settings.Settings;
import uneri.model.output.PeakRange;
import uneri.model.plan.PeakErrors.Ratio;
import uneri.storm.track.Position;
import uneri.testing.SharedData;

class PeakErrorsTest {
  private static boolean holds(PeakErrors errors, Ratio ratio) {
    PeakRange range = errors.range(ratio.situation());
    return ratio.value() >= range.lowFactor() && ratio.value() <= range.highFactor();
  }

  @Test
  void aStormThatIsLeftOutFallsInTheRangeFourTimesInFive() {
    List<Ratio> all = PeakErrors.shipped().ratios();
    long held =
        all.stream()
            .filter(
                ratio ->
                    holds(
                        new PeakErrors(
                            all.stream()
                                .filter(other -> !other.storm().equals(ratio.storm()))
                                .toList()),
                        ratio))
            .count();
    System.out.printf(
        Locale.ROOT, "peaks of left-out storms within the range: %d of %d%n", held, all.size());
    assertThat((double) held / all.size()).isBetween(0.75, 0.85);
  }

  @Test
  void thirtyErrorsGiveAnUnbiasedCoverage() {
    Random random = new Random(15);
    int held = 0;
    for (int trial = 0; trial < 4000; trial++) {
      List<Ratio> drawn =
          Stream.generate(
                  () -> new Ratio("", Situation.COAST, Math.exp(0.2 * random.nextGaussian())))
              .limit(31)
              .toList();
      held += holds(new PeakErrors(drawn.subList(1, 31)), drawn.get(0)) ? 1 : 0;
    }
    assertThat(held / 4000.0).isCloseTo(0.8, within(0.02));
  }

  private static Optional<String> basis(double lon, double lat, double peak, String... more) {
    return basis(SharedData.inProject("configs/nanmadol-track.csv"), lon, lat, peak, more);
  }

  private static Optional<String> basis(
      Path track, double lon, double lat, double peak, String... more) {
    Settings settings =
        StationKeys.add(StormKeys.caseOf(track, null), "S", lon, lat, "test").set("grid.step=1");
    for (String setting : more) {
      settings = settings.set(setting);
    }
    Plan plan = Plan.of(settings);
    return PeakErrors.shipped().range(plan, plan.stations().get(0), peak).map(PeakRange::basis);
  }

  @Test
  void saysWhichMeasurementsItRestsOnAndHowTheCaseDiffers() {
    assertThat(basis(131.5, 29, 9)).get().asString().endsWith("within 150 km of the storm's track");
    assertThat(basis(138, 30, 2, "storm.profile=myers"))
        .get()
        .asString()
        .contains("over 150 km", "above 4 m", "other winds");
    assertThat(basis(135.28, 34.64, 4, "grid.coast_step=0.1"))
        .get()
        .asString()
        .contains("of the shore", "in a bay")
        .doesNotContain("other winds", "the pressure");
  }

  @Test
  void farFromTheTrackTheWesterliesHaveARangeOfTheirOwn() {
    assertThat(Situation.of(new Position(138, 25), 300e3)).isEqualTo(Situation.OPEN_FAR_TROPICS);
    assertThat(Situation.of(new Position(160, -35), 300e3))
        .isEqualTo(Situation.OPEN_FAR_WESTERLIES);
    assertThat(Situation.of(new Position(145, 35), 100e3)).isEqualTo(Situation.OPEN_NEAR);
  }

  @Test
  void doubtsATrackOfPressuresAlone(@TempDir Path folder) throws IOException {
    Path track =
        Files.writeString(
            folder.resolve("track.csv"),
            """
            time,lon,lat,pressure_hpa
            1959-09-25T00:00Z,136,24,920
            1959-09-26T00:00Z,135,30,930
            """);
    assertThat(basis(track, 135, 28, 9)).get().asString().endsWith("more than the pressure");
  }
}
