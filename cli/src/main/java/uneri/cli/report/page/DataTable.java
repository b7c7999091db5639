package uneri.cli.report.page;

import java.util.ArrayList;
import java.util.List;

/** A table with units under its headings, which scrolls sideways on a phone. */
public final class DataTable {
  private final List<Block> headings = new ArrayList<>();
  private final List<String> styles = new ArrayList<>();
  private final List<Block> rows = new ArrayList<>();

  /** Adds a column of words. */
  public DataTable text(String heading) {
    return column(heading, "", "");
  }

  /** Adds a right-aligned column; the unit may be empty. */
  public DataTable number(String heading, String unit) {
    return column(heading, unit, "number");
  }

  private DataTable column(String heading, String unit, String style) {
    headings.add(
        Block.wrap("th", style, List.of(Block.text(heading), Block.element("small", "", unit))));
    styles.add(style);
    return this;
  }

  /** Adds a row, with a cell for each column. */
  public DataTable row(String... cells) {
    List<Block> row = new ArrayList<>();
    for (int i = 0; i < cells.length; i++) {
      row.add(Block.element("td", styles.get(i), cells[i]));
    }
    rows.add(Block.wrap("tr", "", row));
    return this;
  }

  public Block block() {
    Block head = Block.wrap("thead", "", List.of(Block.wrap("tr", "", headings)));
    Block table = Block.wrap("table", "", List.of(head, Block.wrap("tbody", "", rows)));
    return Block.wrap("div", "scroll", List.of(table));
  }
}
