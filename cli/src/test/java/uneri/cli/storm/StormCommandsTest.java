package uneri.cli.storm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uneri.cli.Invocation;
import uneri.testing.SharedData;

class StormCommandsTest {
  private static final Path NANMADOL = SharedData.inProject("configs/nanmadol-track.csv");

  @Test
  void listsAndPrintsAStorm() {
    assertThat(Invocation.of("tracks", NANMADOL).out())
        .containsPattern("2214 +Nanmadol +2022 +2022-09-12 12:00 .* 47 +910 +105 +jma");
    assertThat(Invocation.of("tracks", NANMADOL, "--storm", "nanmadol 2022").out())
        .startsWith("time,lon,lat,pressure_hpa,")
        .contains("\n2022-09-17T00:00:00Z,133.1,26.1,910,105,")
        .hasLineCount(48);
  }

  @Test
  void listsOnlyStormsNearAPlace() {
    String ulsan = "129.8414,35.3453";
    assertThat(Invocation.of("tracks", NANMADOL, "--near", ulsan).out())
        .containsPattern("18[01] km at 2022-09-19");
    assertThat(Invocation.of("tracks", NANMADOL, "--near", ulsan, "--within", 100).out())
        .hasLineCount(1);
  }

  @Test
  void warnsOfADamagedStormAndRefusesOnlyThatOne(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("two.csv"),
            "storm_id,time,lon,lat,pressure_hpa\nA,2020-08-01,130,20,950\nB,2020-08-01,130,200,950\n");
    Invocation list = Invocation.of("tracks", file);
    assertThat(list.exit()).isZero();
    assertThat(list.out()).hasLineCount(2);
    assertThat(list.err()).contains("(B)", "line 3", "latitude");
    assertThat(Invocation.of("tracks", file, "--storm", "B").exit()).isEqualTo(2);
  }

  @Test
  void calculatesTheGradientWind() {
    assertThat(
            Invocation.of("gradient-wind", "--lat=35", "--gradient=1", "--radius=1000", "--json")
                .out())
        .containsPattern("\"gradient_wind\": *9\\.73")
        .contains("anticlockwise");
    assertThat(
            Invocation.of("gradient-wind", "--lat=-35", "--gradient=1", "--radius=1000", "--high")
                .out())
        .contains("12.8", "anticlockwise");
    Invocation steep =
        Invocation.of("gradient-wind", "--lat=35", "--gradient=2", "--radius=1000", "--high");
    assertThat(steep.exit()).isEqualTo(2);
    assertThat(steep.err()).contains("at most 1.92");
  }
}
