package uneri.model.record;

import static java.lang.Math.abs;
import static uneri.waves.Checks.between;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import uneri.model.input.Line;
import uneri.model.input.Numbers;
import uneri.model.input.Row;
import uneri.model.input.Spelling;
import uneri.model.input.TextFile;
import uneri.model.input.Times;
import uneri.waves.Checks;
import uneri.waves.signal.Signal;

/**
 * Reads evenly sampled records: columns of numbers after an optional time, or Datawell's raw file.
 */
public final class RecordFile {
  private static final int FEWEST_ROWS = 16;
  private static final int MOST_COLUMNS = 64;
  private static final double DATAWELL_RATE = 1.28;
  private static final Set<Double> MISSING_CODES =
      Set.of(99.99, 999.0, 999.9, 999.99, 9999.0, 99999.0);
  private static final Pattern TIME_NAME =
      Pattern.compile("(?i)\\W*(t|time|timestamp|date|datetime|seconds?)([\\W_].*)?");
  private static final Pattern UNIT =
      Pattern.compile("(?i)(?<![a-z])(cm|mm|ms|hpa|kpa|dbar)(?![a-z])");
  private static final Map<String, Double> TO_SI =
      Map.of("cm", 1e-2, "mm", 1e-3, "ms", 1e-3, "hpa", 1e2, "kpa", 1e3, "dbar", 1e4);

  private final TextFile file;
  private final Columns columns;
  private final int width;
  private final boolean dated;
  private final int firstValue;
  private final List<Line> lines = new ArrayList<>();
  private final double[][] values;

  private RecordFile(TextFile file) {
    this.file = file;
    columns = Columns.of(file);
    width = columns.width();
    if (width > MOST_COLUMNS) {
      throw file.error("there are over " + MOST_COLUMNS + " columns. Write one sample a line.");
    }
    Row first = columns.rows().findFirst().orElseThrow(() -> file.error("there are no samples."));
    dated = !Numbers.isNumber(first.text(0)) && Times.isTime(first.text(0));
    firstValue = dated && first.text(1).contains(":") ? 2 : 1;
    List<DoubleStream.Builder> builders =
        Stream.generate(DoubleStream::builder).limit(width).toList();
    Instant origin = dated ? time(first) : Instant.EPOCH;
    columns.rows().forEachOrdered(row -> add(row, origin, builders));
    values = builders.stream().map(builder -> builder.build().toArray()).toArray(double[][]::new);
    if (lines.size() < FEWEST_ROWS) {
      throw file.error(
          "a record needs at least "
              + FEWEST_ROWS
              + " samples, and this has "
              + lines.size()
              + ".");
    }
  }

  /** The rate, in Hz, is needed only where the file has no times. */
  public static Recording read(TextFile file, @Nullable Double rate) {
    if (rate != null) {
      between("--rate", rate, 1e-4, 1e6);
    }
    RecordFile reader = new RecordFile(file);
    return reader.isDatawell()
        ? reader.datawell(rate == null ? DATAWELL_RATE : rate)
        : reader.plain(rate);
  }

  private void add(Row row, Instant origin, List<DoubleStream.Builder> builders) {
    if (row.cells().size() > width) {
      throw row.error("there are more values than on the lines above. Mend the line.");
    }
    lines.add(row.line());
    for (int i = dated ? firstValue : 0; i < width; i++) {
      builders.get(i).add(row.numberOrNaN(i));
    }
    if (dated) {
      Duration elapsed = Duration.between(origin, time(row));
      builders.get(0).add(elapsed.toSeconds() + 1e-9 * elapsed.toNanosPart());
    }
  }

  private Instant time(Row row) {
    // Only differences are used, so the zone does not matter.
    return row.time(0, firstValue == 2 ? row.text(1) : "", ZoneOffset.UTC);
  }

  /** Status, heave, north and west, in whole centimetres. */
  private boolean isDatawell() {
    return width == 4
        && !dated
        && (columns.names().isEmpty() || Spelling.key(columns.name(0)).equals("status"))
        && Arrays.stream(values[0]).filter(status -> status == 0).count() > lines.size() / 2
        && Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .noneMatch(value -> abs(value % 1) > 0);
  }

  private Recording datawell(double rate) {
    return new Recording(
        file.name(),
        List.of(
            displacement("heave", 1, 0.01, rate),
            displacement("east", 3, -0.01, rate),
            displacement("north", 2, 0.01, rate)),
        true);
  }

  private Recording.Channel displacement(String name, int column, double factor, double rate) {
    double[] metres = new double[lines.size()];
    Arrays.setAll(metres, i -> values[0][i] == 0 ? factor * values[column][i] : Double.NaN);
    return new Recording.Channel(name, column + 1, Signal.of(metres, rate));
  }

  private Recording plain(@Nullable Double rate) {
    boolean timed =
        dated
            || (width > 1
                && (TIME_NAME.matcher(columns.name(0)).matches() || mostlyRises(values[0])));
    Sampling sampling;
    if (timed) {
      sampling = timedSampling(rate);
    } else if (rate != null) {
      sampling = Sampling.even(rate, lines.size());
    } else {
      throw file.error("there is no column of times. Give the samples per second with --rate.");
    }
    List<Recording.Channel> channels = new ArrayList<>();
    for (int i = timed ? firstValue : 0; i < width; i++) {
      double factor = unitFactor(i);
      // A code such as 999 is a real value only in a column whose other values come near it.
      double reach =
          2
              * Arrays.stream(values[i])
                  .map(Math::abs)
                  .filter(v -> v < 99 || (v > 0 && !MISSING_CODES.contains(v)))
                  .max()
                  .orElse(0);
      double[] scaled =
          Arrays.stream(values[i])
              .map(v -> abs(v) > reach || abs(v) > 1e30 ? Double.NaN : factor * v)
              .toArray();
      channels.add(new Recording.Channel(columns.name(i), i + 1, sampling.place(scaled)));
    }
    if (channels.isEmpty()) {
      throw file.error("there are times but no values. Add a column of elevations.");
    }
    return new Recording(file.name(), channels, false);
  }

  private Sampling timedSampling(@Nullable Double rate) {
    double factor = dated ? 1 : unitFactor(0);
    Sampling sampling =
        Sampling.of(Arrays.stream(values[0]).map(time -> factor * time).toArray(), lines::get);
    if (rate == null) {
      return sampling;
    }
    boolean numbered = !dated && sampling.rate() == 1;
    if (!numbered && abs(sampling.rate() / rate - 1) > 0.01) {
      throw file.error(
          "its times give "
              + Checks.brief(sampling.rate())
              + " samples a second, but --rate says "
              + Checks.brief(rate)
              + ". Leave --rate out, or remove the times.");
    }
    return new Sampling(rate, sampling.slots());
  }

  private double unitFactor(int column) {
    Matcher unit = UNIT.matcher(columns.name(column));
    return unit.find() ? TO_SI.getOrDefault(unit.group(1).toLowerCase(Locale.ROOT), 1.0) : 1;
  }

  private static boolean mostlyRises(double[] column) {
    return IntStream.range(1, column.length).filter(i -> column[i] > column[i - 1]).count()
        > 0.9 * (column.length - 1);
  }
}
