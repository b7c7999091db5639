package uneri.cli.calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uneri.cli.Invocation;

class HindcastOutputsTest {
  private static final String CASE =
      """
      [time]
      start = 2020-01-01T00:00:00Z
      end = 2020-01-01T03:00:00Z
      [grid]
      depth = 4000
      west = 130.0
      east = 132.0
      south = 20.0
      north = 22.0
      step = 0.5
      [wind]
      speed = 20.0
      from = 225.0
      [[station]]
      name = "Middle"
      lon = 131.0
      lat = 21.0
      """;

  @TempDir Path folder;

  @Test
  void aStationsSpectrumAndSeriesTellOfTheSameSea() throws IOException {
    Path out = folder.resolve("out");
    Invocation run =
        Answer.run(
            "run {} --backend java --out {}",
            Files.writeString(folder.resolve("case.toml"), CASE),
            out);
    assertThat(run.exit()).as(run.err()).isZero();
    Path sea = folder.resolve("sea.csv");
    Answer.of(
        "synthesize --from {} --station middle --duration 2048 --rate 2 --out {}",
        out.resolve("spectra.nc"),
        sea);
    Answer measured = Answer.of("directional {} --weakest 0.3", sea);
    Answer climate = Answer.of("climate {}", out.resolve("stations.csv"));
    assertThat(measured.number("hm0")).isCloseTo(climate.number("max_hs"), withinPercentage(3));
    assertThat(measured.number("direction")).isCloseTo(225, within(5.0));
    assertThat(climate.row("directions", 5).number("share")).isGreaterThan(0.7);
  }
}
