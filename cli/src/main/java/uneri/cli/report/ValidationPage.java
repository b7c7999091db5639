package uneri.cli.report;

import static uneri.io.table.Rounded.fixed;
import static uneri.io.table.Rounded.signed;

import java.util.List;
import uneri.cli.language.Wording;
import uneri.cli.output.Doubts;
import uneri.cli.report.page.Block;
import uneri.cli.report.page.Block.Card;
import uneri.cli.report.page.Page;
import uneri.cli.report.page.Plot;
import uneri.cli.report.page.Plot.Colour;
import uneri.cli.report.page.Plot.Scale;
import uneri.cli.report.page.Plot.Style;
import uneri.io.table.ResultTable;
import uneri.measured.observation.Quantity;
import uneri.measured.skill.Method;
import uneri.measured.skill.Score;
import uneri.validation.campaign.Campaign;
import uneri.validation.campaign.Findings;
import uneri.validation.campaign.RegionGroup;
import uneri.validation.campaign.ScoredPair;
import uneri.validation.campaign.Summary;

/** Lays out the report of a validation: the summary, then every pair, good or bad. */
public final class ValidationPage {
  private ValidationPage() {}

  public static Page of(String list, Findings findings, Wording wording) {
    List<ScoredPair> pairs = findings.pairs();
    List<RegionGroup> groups = RegionGroup.of(pairs);
    long storms = pairs.stream().map(scored -> scored.pair().storm()).distinct().count();
    Page page =
        new Page(
            "Validation",
            wording.say("Hindcasts against measured waves"),
            list
                + " · storms: "
                + storms
                + " · storm and buoy pairs: "
                + pairs.size()
                + " · scored within "
                + Campaign.WINDOW.toHours()
                + " h of closest approach",
            wording);
    page.section("Summary")
        .add(Block.warnings(findings.failures()))
        .add(
            Block.warnings(
                findings.refusals().stream().map(reason -> "Left out: " + reason).toList()))
        .add(Block.cards(groups.stream().map(ValidationPage::card).toList()))
        .add(summaryTable(groups))
        .add(
            Block.note(
                "For the significant wave height. Errors are model minus measurement. Peaks flagged record-stops or"
                    + " single-sample-peak are left out of the peak scores, and pairs flagged position-doubtful out of all. The scatter index is the RMS of the de-biased error"
                    + " over the measured mean: first the mean of the pairs' own, then that of all samples pooled."
                    + " The smoothed peak is the error between running means of 5 hours, as a buoy's highest record is partly sampling noise."))
        .add(
            Block.row(
                peaks(pairs, List.of(Method.UNERI)),
                peaks(pairs, List.of(Method.SMB, Method.WILSON))));
    page.section("By distance and agency").add(Block.table(parts(new ResultTable(), groups)));
    page.section("Period, direction and wind").add(otherQuantities(groups));
    Doubts doubts = new Doubts();
    page.section("Every pair")
        .add(pairTable(pairs, doubts))
        .add(Block.warnings(doubts.footnotes()))
        .add(
            Block.note(
                "The scored peak counts the highest step only if the buoy measured within 10 minutes of it."));
    page.section("Stations and tracks").add(Block.inPairs(PairMaps.of(pairs)));
    page.section("Series").add(Block.inPairs(pairs.stream().map(ValidationPage::series).toList()));
    return page.section("Settings and warnings")
        .add(Block.warnings(findings.warnings()))
        .add(
            Block.paragraph(
                "Domain and period follow from each storm and its stations. These settings are common to all:"))
        .add(Block.settings(findings.settings()));
  }

  private static Card card(RegionGroup group) {
    Summary summary = group.summary(Method.UNERI);
    long doubtful = group.pairs().stream().filter(scored -> !scored.warnings().isEmpty()).count();
    return new Card(
            group.name(),
            fixed(100 * summary.medianPeakError(), 1) + " %",
            List.of(
                "median absolute error of peak Hs",
                "peaks scored: " + summary.peaks(),
                "within the likely range: " + fixed(100 * group.coverage(), 0) + " %"))
        .doubted(doubtful == 0 ? "" : doubtful + " marked under Every pair");
  }

  private static Block summaryTable(List<RegionGroup> groups) {
    ResultTable table =
        new ResultTable()
            .text("group", "Group")
            .text("method", "Method")
            .column("pairs", "Pairs", "")
            .column("median_abs_peak_error_percent", "Peak error", "median abs., %")
            .column("mean_peak_error_percent", "Peak error", "mean, %")
            .column("mean_smoothed_peak_error_percent", "Smoothed peak", "mean, %")
            .column("scatter_index", "Scatter index", "mean")
            .column("pooled_scatter_index", "Scatter index", "pooled")
            .column("bias", "Bias", "m")
            .column("rmse", "RMSE", "m")
            .column("correlation", "Correlation", "")
            .column("median_abs_peak_lag_h", "Peak timing", "median abs., h");
    for (RegionGroup group : groups) {
      for (Method method : Method.values()) {
        Summary summary = group.summary(method);
        table.row(
            method == Method.UNERI ? group.name() : "",
            method.label(),
            summary.pairs(),
            fixed(100 * summary.medianPeakError(), 1),
            signed(100 * summary.meanPeakError(), 1),
            signed(100 * summary.meanSmoothedPeakError(), 1),
            fixed(summary.scatterIndex(), 2),
            fixed(summary.pooledScatterIndex(), 2),
            signed(summary.bias(), 2),
            fixed(summary.rmse(), 2),
            fixed(summary.correlation(), 2),
            fixed(summary.medianPeakLagHours(), 1));
      }
    }
    return Block.table(table);
  }

  /** Fills a table with the spectral model's errors in the parts of each group. */
  public static ResultTable parts(ResultTable table, List<RegionGroup> groups) {
    table
        .text("group", "Group")
        .text("part", "Closest approach, or agency")
        .column("peaks", "Peaks", "")
        .column("median_abs_peak_error_percent", "Peak error", "median abs., %")
        .column("mean_peak_error_percent", "Peak error", "mean, %")
        .column("bias", "Bias", "m");
    for (RegionGroup group : groups) {
      for (RegionGroup part : group.parts()) {
        Summary summary = part.summary(Method.UNERI);
        table.row(
            group.name(),
            part.name(),
            summary.peaks(),
            fixed(100 * summary.medianPeakError(), 1),
            signed(100 * summary.meanPeakError(), 1),
            signed(summary.bias(), 2));
      }
    }
    return table;
  }

  private static Block peaks(List<ScoredPair> all, List<Method> methods) {
    Plot plot =
        new Plot("Measured peak Hs (m)", Scale.LINEAR, "Modelled peak Hs (m)", Scale.LINEAR);
    List<ScoredPair> pairs = all.stream().filter(scored -> scored.pair().peakIsSound()).toList();
    double highest = 1;
    for (Method method : methods) {
      List<Score> scores =
          pairs.stream().map(pair -> pair.heightScore(method).orElseThrow()).toList();
      plot.add(
          method.label(),
          Style.RINGS,
          StationFigures.colour(method),
          scores.stream().mapToDouble(Score::measuredPeak).toArray(),
          scores.stream().mapToDouble(Score::modelledPeak).toArray(),
          pairs.stream().map(scored -> scored.pair().toString()).toList());
      highest = scores.stream().mapToDouble(Score::measuredPeak).reduce(highest, Math::max);
    }
    double[] diagonal = {0, 1.1 * highest};
    return plot.add("Equal", Style.DASHED, Colour.GREY, diagonal, diagonal).block("");
  }

  private static Block otherQuantities(List<RegionGroup> groups) {
    ResultTable table =
        new ResultTable()
            .text("group", "Group")
            .text("quantity", "Quantity")
            .column("pairs", "Pairs", "")
            .column("bias", "Bias", "")
            .column("rmse", "RMSE", "")
            .column("scatter_index", "Scatter index", "")
            .column("correlation", "Correlation", "")
            .column("mean_peak_error_percent", "Peak error", "mean, %");
    for (RegionGroup group : groups) {
      for (Quantity quantity : Quantity.values()) {
        List<Score> scores =
            group.pairs().stream()
                .flatMap(pair -> pair.score(quantity, Method.UNERI).stream())
                .toList();
        if (!scores.isEmpty() && quantity.kind() != Quantity.Kind.HEIGHT) {
          Summary summary = Summary.of(scores);
          table.row(
              group.name(),
              quantity.label() + " (" + quantity.unit() + ")",
              summary.pairs(),
              signed(summary.bias(), 1),
              fixed(summary.rmse(), 1),
              fixed(summary.scatterIndex(), 2),
              fixed(summary.correlation(), 2),
              signed(100 * summary.meanPeakError(), 0));
        }
      }
    }
    return Block.table(table);
  }

  private static Block pairTable(List<ScoredPair> pairs, Doubts doubts) {
    ResultTable table =
        new ResultTable()
            .text("storm", "Storm")
            .text("station", "Station")
            .column("closest_km", "Closest", "km")
            .column("measured_peak", "Measured", "peak, m")
            .column("modelled_peak", "Uneri", "peak, m")
            .column("error_percent", "Error", "%")
            .column("peak_lag_h", "Timing", "h")
            .column("bias", "Bias", "m")
            .column("scatter_index", "Scatter index", "")
            .column("smb_error_percent", "SMB", "error, %")
            .column("wilson_error_percent", "Wilson", "error, %")
            .column("at_highest_step", "Highest step", "Hm0, m")
            .text("flags", "Flags");
    Doubts.column(table);
    for (ScoredPair scored : pairs) {
      Score score = scored.heightScore(Method.UNERI).orElseThrow();
      table.row(
          scored.pair().storm(),
          scored.pair().station(),
          fixed(scored.approach().distance() / 1000, 0),
          fixed(score.measuredPeak(), 2),
          fixed(score.modelledPeak(), 2),
          signed(100 * score.peakError(), 0),
          signed(score.peakLagHours(), 1),
          signed(score.bias(), 2),
          fixed(score.scatterIndex(), 2),
          signed(100 * scored.heightScore(Method.SMB).orElseThrow().peakError(), 0),
          signed(100 * scored.heightScore(Method.WILSON).orElseThrow().peakError(), 0),
          fixed(scored.atHighestStep(Quantity.HM0), 2),
          String.join(" ", scored.pair().flags()),
          doubts.mark(scored.warnings()));
    }
    return Block.table(table);
  }

  private static Block series(ScoredPair scored) {
    return new StationFigures(scored.comparison().estimates(), scored.comparison())
        .heightAsMeasured(scored.pair().toString());
  }
}
