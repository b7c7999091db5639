package uneri.cli.hindcast;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uneri.model.Case;
import uneri.model.Hindcast;
import uneri.testing.SharedData;

/** The command line sets its own locale, but the library lives with that of its caller. */
class AnyMachineTest {
  @TempDir Path folder;

  @Test
  void languageAndZoneChangeNoByte() {
    run("und", "UTC");
    // A dotless i and decimal commas; digits of its own; the Buddhist calendar.
    for (String language : List.of("tr-TR", "ar-EG", "th-TH")) {
      run(language, "Asia/Kathmandu");
      for (String name : List.of("fields.nc", "stations.csv", "spectra.nc", "spectra.swn")) {
        assertThat(folder.resolve(language).resolve(name))
            .hasSameBinaryContentAs(folder.resolve("und").resolve(name));
      }
    }
  }

  private void run(String language, String zone) {
    Locale usualLocale = Locale.getDefault();
    TimeZone usualZone = TimeZone.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    try {
      Case brief =
          Case.read(SharedData.inProject("configs/nanmadol.toml"))
              .with("grid.step", 1)
              .with("spectrum.directions", 8)
              .with("time.end", "2022-09-16T20:00Z")
              .with("output.swan", true);
      Hindcast.of(brief).inJava(1).run(folder.resolve(language));
    } finally {
      Locale.setDefault(usualLocale);
      TimeZone.setDefault(usualZone);
    }
  }
}
