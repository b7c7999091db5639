package uneri.model.record;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import uneri.model.input.Line;
import uneri.model.input.Numbers;
import uneri.model.input.Row;
import uneri.model.input.Spelling;
import uneri.model.input.Table;
import uneri.model.input.TextFile;
import uneri.model.input.Times;

/**
 * A table of numbers that may or may not have names above it.
 *
 * @param names one for each column, with any unit from the row below; empty without a header
 */
record Columns(Table table, List<String> names) {
  static Columns of(TextFile file) {
    List<Line> lines =
        file.lines().stream().filter(line -> !line.text().matches("[\\s,;]*")).toList();
    int first = 0;
    while (first < lines.size() && !beginsWithValue(lines.get(first))) {
      first++;
    }
    // The names are on the last line before the numbers, or on the one above a row of units.
    for (int at = max(0, first - 2); at < first && first < lines.size(); at++) {
      Line candidate = lines.get(at);
      Optional<Columns> named =
          Table.find(
                  new TextFile(file.name(), lines.subList(at, lines.size())),
                  header -> header.line().equals(candidate))
              .flatMap(Columns::named);
      if (named.isPresent()) {
        return named.get();
      }
    }
    return new Columns(Table.ofValues(file), List.of());
  }

  private static boolean beginsWithValue(Line line) {
    String word = Spelling.narrow(line.text()).replace('"', ' ').strip().split("[,;\\s]", 2)[0];
    return Numbers.isNumber(word) || Times.isTime(word);
  }

  private static Optional<Columns> named(Table table) {
    List<String> names = new ArrayList<>(table.header().names());
    for (Row row : table.stream().limit(2).toList()) {
      if (!row.isCaption()) {
        boolean fits =
            row.cells().size() == names.size() && row.cells().stream().allMatch(Columns::isValue);
        return fits ? Optional.of(new Columns(table, List.copyOf(names))) : Optional.empty();
      }
      if (row.cells().stream().anyMatch(cell -> Spelling.key(cell).length() > 3)) {
        break;
      }
      for (int i = 0; i < names.size(); i++) {
        names.set(i, (names.get(i) + " " + row.text(i)).strip());
      }
    }
    return Optional.empty();
  }

  private static boolean isValue(String cell) {
    return Numbers.isNumber(cell) || Numbers.isMissing(cell) || Times.isTime(cell);
  }

  /** The rows of values, without units or a repeated header. Other text is left to be refused. */
  Stream<Row> rows() {
    int first =
        table.stream()
            .filter(row -> !row.isCaption())
            .findFirst()
            .map(row -> row.line().number())
            .orElse(0);
    return table.stream()
        .filter(
            row ->
                row.line().number() >= first || row.cells().stream().allMatch(Numbers::isMissing))
        .filter(row -> !row.cells().equals(table.header().names()));
  }

  /** The most values in any of the first rows. */
  int width() {
    return max(names.size(), rows().limit(20).mapToInt(row -> row.cells().size()).max().orElse(0));
  }

  String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }
}
