package uneri.model.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.descriptive.rank.Percentile.EstimationType;
import uneri.io.settings.Section;
import uneri.io.text.Table;
import uneri.io.text.TextFile;
import uneri.model.output.PeakRange;
import uneri.storm.track.Position;
import uneri.storm.track.Track;
import uneri.storm.vortex.VortexSettings;

/**
 * How far measured peaks lay from the default model's, and the range that follows for a new one.
 * The errors are those of docs/validation.md; validation/tables.py writes their file.
 */
public final class PeakErrors {
  /** The share of true peaks that lies below the range, and the share above it. */
  private static final double TAIL = 0.1;

  /** Nearly all the measured peaks were above 4 m, so a modelled one below this is unlike them. */
  private static final double LOW_PEAK = 3;

  /** A measured peak over the modelled one. */
  record Ratio(String storm, Situation situation, double value) {}

  private static final class Shipped {
    static final PeakErrors ERRORS = read();
  }

  private final List<Ratio> ratios;

  PeakErrors(List<Ratio> ratios) {
    this.ratios = ratios;
  }

  public static PeakErrors shipped() {
    return Shipped.ERRORS;
  }

  private static PeakErrors read() {
    String name = "peak-errors.csv";
    try (InputStream file = Objects.requireNonNull(PeakErrors.class.getResourceAsStream(name))) {
      Table table =
          Table.withColumns(
              TextFile.of(name, new String(file.readAllBytes(), UTF_8)),
              "storm",
              "station",
              "situation",
              "measured_over_modelled");
      return new PeakErrors(
          table.stream()
              .map(
                  row ->
                      new Ratio(
                          row.text(0),
                          Situation.valueOf(row.text(2).toUpperCase(Locale.ROOT)),
                          row.number(3)))
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Ratio> ratios() {
    return ratios;
  }

  /** For the default winds and physics. */
  public PeakRange range(Situation situation) {
    double[] values =
        ratios.stream()
            .filter(ratio -> ratio.situation() == situation)
            .mapToDouble(Ratio::value)
            .toArray();
    // At rank p (n + 1), below which a new value falls with probability p.
    Percentile percentile = new Percentile().withEstimationType(EstimationType.R_6);
    return new PeakRange(
        percentile.evaluate(values, 100 * TAIL),
        percentile.evaluate(values, 100 * (1 - TAIL)),
        "from the errors at %s measured peaks %s".formatted(values.length, situation.words()));
  }

  /**
   * For a station of a plan and its modelled peak in m; none without a storm, as only storms were
   * validated.
   */
  public Optional<PeakRange> range(Plan plan, StationPlan station, double peak) {
    return range(plan, station, peak, plan.wind().tracks());
  }

  /** The same for other storms under the plan's settings. */
  public Optional<PeakRange> range(
      Plan plan, StationPlan station, double peak, List<Track> storms) {
    if (storms.isEmpty()) {
      return Optional.empty();
    }
    Position place = new Position(station.site().x(), station.site().y());
    PeakRange usual = range(Situation.of(place, storms));
    List<String> doubts = new ArrayList<>();
    if (NestChoice.isInBay(place)) {
      doubts.add("few of them were in a bay");
    }
    if (peak < LOW_PEAK) {
      doubts.add("nearly all were above 4 m");
    }
    if (storms.stream().anyMatch(storm -> Double.isNaN(storm.highestWind()))) {
      doubts.add("their tracks gave more than the pressure");
    }
    if (!isAsValidated(plan)) {
      doubts.add("this case has other winds or physics");
    }
    String but =
        doubts.isEmpty() ? "" : "; it is less sure here, as " + String.join(", and ", doubts);
    return Optional.of(new PeakRange(usual.lowFactor(), usual.highFactor(), usual.basis() + but));
  }

  private static boolean isAsValidated(Plan plan) {
    Section usual = plan.settings().blank(StormKeys.TABLE);
    return plan.physics().equals(Defaults.PHYSICS.physics())
        && plan.settings().one(WindKeys.TABLE).isEmpty()
        && plan.settings().all(StormKeys.TABLE).stream()
            .allMatch(
                storm ->
                    VortexSettings.KEYS.stream()
                        .allMatch(key -> storm.find(key).equals(usual.find(key))));
  }
}
