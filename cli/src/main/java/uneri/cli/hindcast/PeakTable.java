package uneri.cli.hindcast;

import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import uneri.model.grid.Grid;
import uneri.model.output.Field;
import uneri.model.output.GridMaps;
import uneri.model.output.Outcome;
import uneri.model.output.StationSeries;

/** The answer of a run: the peak at each station, and the highest waves anywhere. */
final class PeakTable {
  private static final String ROW = "  %7s  %7s  %7s  %7s  %5s  %s%n";
  private static final String NAME = "Station";

  private PeakTable() {}

  static void print(Outcome outcome, PrintWriter out) {
    out.println(outcome.title());
    if (!outcome.stations().isEmpty()) {
      int width =
          outcome.stations().stream()
              .mapToInt(series -> width(series.station().name()))
              .reduce(NAME.length(), Math::max);
      out.println();
      out.print(padded(NAME, width));
      out.printf(Locale.ROOT, ROW, "Peak Hs", "Tp", "H1/3", "T1/3", "From", "Time");
      out.print(padded("", width));
      out.printf(Locale.ROOT, ROW, "m", "s", "m", "s", "deg", "UTC");
      for (StationSeries series : outcome.stations()) {
        out.print(padded(series.station().name(), width));
        out.printf(
            Locale.ROOT,
            ROW,
            number("%.2f", series.atPeak(Field.HS)),
            number("%.1f", series.atPeak(Field.TP)),
            number("%.2f", series.atPeak(Field.H13)),
            number("%.1f", series.atPeak(Field.T13)),
            number("%.0f", series.atPeak(Field.DIR)),
            series.times().get(series.peak()));
      }
    }
    out.println();
    printHighest(outcome, out);
  }

  private static void printHighest(Outcome outcome, PrintWriter out) {
    GridMaps best = outcome.grids().get(0);
    int at = 0;
    for (GridMaps maps : outcome.grids()) {
      for (int node = 0; node < maps.highestHs().length; node++) {
        if (maps.highestHs()[node] > best.highestHs()[at] || Float.isNaN(best.highestHs()[at])) {
          best = maps;
          at = node;
        }
      }
    }
    if (!(best.highestHs()[at] > 0)) {
      out.println("The sea stayed calm everywhere.");
      return;
    }
    Grid grid = best.grid();
    out.printf(
        Locale.ROOT,
        "Highest Hs anywhere: %.2f m at "
            + (grid.spherical() ? "lon %.2f, lat %.2f" : "x %.0f m, y %.0f m")
            + ", %s%n",
        best.highestHs()[at],
        grid.x(at % grid.columns()),
        grid.y(at / grid.columns()),
        outcome
            .start()
            .plusSeconds(Math.round(best.highestHsTime()[at]))
            .truncatedTo(ChronoUnit.MINUTES));
  }

  private static String number(String format, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "-";
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - width(text));
  }

  /** East Asian characters take two columns of a terminal. */
  private static int width(String text) {
    return text.codePoints().map(c -> c >= 0x2E80 && (c < 0xFF61 || c > 0xFFDC) ? 2 : 1).sum();
  }
}
