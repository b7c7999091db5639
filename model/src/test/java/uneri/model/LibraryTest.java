package uneri.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uneri.testing.SharedData;

class LibraryTest {
  @Test
  void theManualsProgramCompiles(@TempDir Path folder) throws IOException {
    String page = Files.readString(SharedData.inProject("docs/library.md"));
    Matcher snippet = Pattern.compile("(?s)```java\n(.*?)```").matcher(page);
    assertThat(snippet.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Example.java"), snippet.group(1));
    var errors = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(exit).as(errors::toString).isZero();
  }

  @Test
  void aRunTakesAFewLines() {
    List<Double> progress = new ArrayList<>();
    Case basin = Case.parse(Cases.BASIN).with("wind.from", 90).withStation("West", 10_000, 20_000);
    Result result = Hindcast.of(basin).inJava(1).onProgress(progress::add).run();

    assertThat(result.stations()).containsExactly("East", "West");
    Result.Peak peak = result.peak("West");
    assertThat(peak.hs()).isGreaterThan(result.peak("East").hs());
    assertThat(peak.direction()).isCloseTo(90, withinPercentage(1));
    assertThat(result.series("West", "hs")).hasSameSizeAs(result.times("West")).contains(peak.hs());
    assertThat(result.highestHs(10_000, 20_000)).isCloseTo(peak.hs(), withinPercentage(1));
    assertThat(result.highestHs(-50_000, 0)).isNaN();
    assertThat(result.settings()).containsEntry("wind.from", "90");
    assertThat(progress).isSorted().endsWith(1.0);
    assertThatThrownBy(() -> result.peak("Wset")).hasMessageContaining("Did you mean \"West\"");
  }

  @Test
  void aStormNeedsOnlyItsTrack(@TempDir Path out) {
    Case storm =
        Case.ofStorm(SharedData.inProject("configs/nanmadol-track.csv"), "nanmadol 2022")
            .withStation("Deep", 134, 26)
            .with("time.duration", "1h")
            .with("grid.step", 2);
    Hindcast hindcast = Hindcast.of(storm).inJava(0);
    assertThat(hindcast.run(out).peak("Deep")).isEqualTo(hindcast.resume(out).peak("Deep"));
    assertThat(out.resolve("fields.nc")).exists();
  }
}
