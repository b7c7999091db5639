package uneri.validation.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uneri.kernels.backend.BackendOptions;
import uneri.kernels.backend.BackendOptions.Kind;
import uneri.kernels.backend.BackendOptions.Shape;
import uneri.measured.skill.Method;
import uneri.model.run.Hindcaster;
import uneri.model.run.RunListener;
import uneri.testing.Gate;
import uneri.testing.SharedData;

/**
 * The default wind and physics against measured heights, in the storms with the most buoys. The
 * grid is the manual's coarse one, on which the seas are higher than on the default grids; the
 * whole list is left to {@code uneri validate}.
 */
class BuoyScoresTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          # region, storms, pairs; gates: median and mean error of the peak in %, scatter index, bias in m
          us,     Gustav Ike,         12, 15.5,  3.0, 0.2,   0.65
          korea,  Bavi Muifa,          8, 34.0, 19.0, 0.335, 0.58
          taiwan, Usagi Meranti Megi, 12, 16.0, 17.7, 0.335, 0.68
          """)
  void holdsItsSkill(
      String region,
      String storms,
      int pairs,
      double median,
      double mean,
      double scatter,
      double bias,
      @TempDir Path out)
      throws IOException {
    Campaign campaign =
        Campaign.prepare(
            PairList.read(
                    SharedData.inProject("validation/pairs/cases.csv"), SharedData.path("data"))
                .select(List.of(storms.split(" ")), List.of(region)),
            settings ->
                settings
                    .set("grid.step=0.5")
                    .set("grid.coast_step=0.125")
                    .set("spectrum.directions=12")
                    .set("numerics.propagation=first-order"),
            note -> {});
    Findings findings;
    try (Hindcaster hindcaster =
        new Hindcaster(new BackendOptions(Kind.AUTO, -1, 0, Shape.AUTO), new RunListener() {})) {
      findings = campaign.run(out, hindcaster::run);
    }
    Summary summary =
        Summary.of(
            findings.pairs().stream()
                .flatMap(pair -> pair.heightScore(Method.UNERI).stream())
                .toList());
    assertThat(summary.pairs()).isEqualTo(pairs);
    String name = "buoys, " + region + ": ";
    Gate.hold(
        new Gate(name + "median error of the peak, %", 100 * summary.medianPeakError(), median),
        new Gate(name + "mean error of the peak, %", 100 * summary.meanPeakError(), mean),
        new Gate(name + "scatter index", summary.scatterIndex(), scatter),
        new Gate(name + "bias, m", summary.bias(), bias));
  }
}
