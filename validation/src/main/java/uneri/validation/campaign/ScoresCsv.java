package uneri.validation.campaign;

import static uneri.io.table.Rounded.fixed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import uneri.io.table.ResultTable;
import uneri.measured.skill.Comparison.Entry;
import uneri.measured.skill.Method;
import uneri.measured.skill.Score;

/** A row for each pair, quantity and method. */
final class ScoresCsv {
  private static final String HEADER =
      "storm,region,station,quantity,method,samples,bias,rmse,scatter_index,correlation,"
          + "measured_peak,modelled_peak,peak_error_percent,peak_lag_h,closest_time,closest_km,flags,"
          + "at_highest_step,warnings,situation,smoothed_peak_error_percent";

  private ScoresCsv() {}

  static void write(Path path, List<ScoredPair> pairs) throws IOException {
    ResultTable table = new ResultTable().keys(HEADER);
    pairs.forEach(pair -> pair.entries().forEach(entry -> addRow(table, pair, entry)));
    table.writeCsv(path);
  }

  private static void addRow(ResultTable table, ScoredPair scored, Entry entry) {
    Pair pair = scored.pair();
    Score score = entry.score();
    table.row(
        pair.storm(),
        pair.region(),
        pair.station(),
        entry.quantity().column(),
        entry.method().name().toLowerCase(Locale.ROOT),
        score.count(),
        fixed(score.bias(), 3),
        fixed(score.rmse(), 3),
        fixed(score.scatterIndex(), 3),
        fixed(score.correlation(), 3),
        fixed(score.measuredPeak(), 2),
        fixed(score.modelledPeak(), 2),
        fixed(100 * score.peakError(), 1),
        fixed(score.peakLagHours(), 1),
        scored.approach().time(),
        fixed(scored.approach().distance() / 1000, 0),
        String.join(" ", pair.flags()),
        fixed(
            entry.method() == Method.UNERI ? scored.atHighestStep(entry.quantity()) : Double.NaN,
            2),
        String.join(" ", scored.warnings()),
        scored.situation().key(),
        fixed(100 * score.smoothedPeakError(), 1));
  }
}
