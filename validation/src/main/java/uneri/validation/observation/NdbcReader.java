package uneri.validation.observation;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import uneri.model.input.Header;
import uneri.model.input.Line;
import uneri.model.input.Row;
import uneri.model.input.Spelling;
import uneri.model.input.Table;
import uneri.model.input.TextFile;
import uneri.model.input.Times;

/**
 * NDBC's standard meteorological files of every year, its real-time files and its wave summaries.
 * Times are UTC; years had two digits until 1998, and minutes came in 2005.
 */
final class NdbcReader {
  private static final Pattern HEADER = Pattern.compile("(?i)\\W*Y{2,4}\\W+MM\\W+DD\\W+hh");

  /** MWD is the direction at the dominant period. */
  private static final Map<Quantity, List<String>> COLUMNS =
      Map.of(
          Quantity.HM0, List.of("WVHT"),
          Quantity.TP, List.of("DPD"),
          Quantity.TM02, List.of("APD"),
          Quantity.PEAK_DIRECTION, List.of("MWD"),
          Quantity.WIND_SPEED, List.of("WSPD", "SPD"),
          Quantity.WIND_DIRECTION, List.of("WDIR", "WD", "DIR"));

  private NdbcReader() {}

  /** Reads the file if it is of this kind, and says whether it was. */
  static boolean read(TextFile file, Samples samples) {
    if (Table.find(file, NdbcReader::isHeader).isEmpty()) {
      return false;
    }
    samples.source("NDBC buoy");
    // Years joined into one file each bring their own layout.
    List<List<Line>> parts = new ArrayList<>();
    for (Line line : file.lines()) {
      if (startsLikeHeader(line)) {
        parts.add(new ArrayList<>());
      }
      if (!parts.isEmpty()) {
        parts.get(parts.size() - 1).add(line);
      }
    }
    for (List<Line> part : parts) {
      Optional<Table> table = Table.find(new TextFile(file.name(), part), NdbcReader::isHeader);
      readPart(
          table.orElseThrow(() -> part.get(0).error("this part has no waves or wind. Remove it.")),
          samples);
    }
    return true;
  }

  private static boolean startsLikeHeader(Line line) {
    return HEADER.matcher(Spelling.narrow(line.text())).lookingAt();
  }

  private static boolean isHeader(Header header) {
    return startsLikeHeader(header.line())
        && header.names().size() > 4
        && header.has("WVHT", "WSPD", "SPD");
  }

  private static void readPart(Table table, Samples samples) {
    Map<Quantity, Integer> columns = new EnumMap<>(Quantity.class);
    COLUMNS.forEach(
        (quantity, names) ->
            table
                .header()
                .find(names.toArray(String[]::new))
                .ifPresent(i -> columns.put(quantity, i)));
    List<String> names = table.header().names();
    int needed = columns.values().stream().reduce(0, Math::max) + 1;
    for (Row row : table.rows()) {
      if (row.isCaption()) {
        continue;
      }
      if (row.cells().size() < needed) {
        throw row.error("the line is cut short. Complete or remove it.");
      }
      Instant time = row.line().parse("time", () -> time(row, names));
      columns.forEach(
          (quantity, i) ->
              samples.add(
                  quantity,
                  time,
                  row.text(i).equalsIgnoreCase("MM") ? Double.NaN : row.numberOrNaN(i)));
    }
  }

  private static Instant time(Row row, List<String> names) {
    int year = whole(row, 0);
    int hour = whole(row, 3);
    int minute = names.get(4).equalsIgnoreCase("mm") ? whole(row, 4) : 0;
    if (names.get(3).equalsIgnoreCase("hhmm")) {
      minute = hour % 100;
      hour /= 100;
    }
    return Times.of(
        year < 100 ? year + 1900 : year,
        whole(row, 1),
        whole(row, 2),
        hour,
        minute,
        ZoneOffset.UTC);
  }

  private static int whole(Row row, int column) {
    return row.line().integer(row.text(column), "time");
  }
}
