package uneri.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uneri.cli.Invocation;
import uneri.testing.SharedData;

class GrowthReportTest {
  private static final Path CASE = SharedData.inProject("configs/growth.toml");

  @TempDir Path out;

  @Test
  void drawsEachPackageAsWavewatchGrowsItBesideWilson() {
    Invocation growth =
        Invocation.of(
            "growth",
            CASE,
            "--out",
            out,
            "--backend=java",
            "--json",
            "--set=grid.west=2222",
            "--set=grid.east=100000",
            "--set=grid.step=4444.45",
            "--set=grid.north=4444.45",
            "--set=station.x=60000",
            "--set=time.duration=10h",
            "--set=spectrum.directions=12");
    assertThat(growth.exit()).as(growth.err()).isZero();
    JsonArray rows = JsonParser.parseString(growth.out()).getAsJsonObject().getAsJsonArray("fetch");
    JsonObject at100Km = rows.get(rows.size() - 1).getAsJsonObject();
    assertThat(at100Km.get("wilson").getAsDouble()).isCloseTo(3.711, withinPercentage(0.1));
    // WAVEWATCH III's Hm0 at 100 km, on a finer grid.
    Map.of("wam3", 4.894, "wam4", 4.457, "st4", 4.180)
        .forEach(
            (name, hm0) ->
                assertThat(at100Km.get(name).getAsDouble())
                    .as(name)
                    .isCloseTo(0.95 * hm0, withinPercentage(6)));
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Growth with duration, 100 km offshore");
  }

  @Test
  void aWindAlongTheCoastIsRefused() {
    Invocation growth =
        Invocation.of("growth", CASE, "--out", out, "--backend=java", "--set=wind.from=0");
    assertThat(growth.exit()).isEqualTo(2);
    assertThat(growth.err()).contains("from 270");
  }
}
