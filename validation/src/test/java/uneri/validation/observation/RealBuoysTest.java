package uneri.validation.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import uneri.model.input.Row;
import uneri.model.input.Table;
import uneri.model.input.TextFile;
import uneri.testing.SharedData;

class RealBuoysTest {
  private static Observations read(String files) {
    List<Path> paths =
        Arrays.stream(files.split(";")).map(f -> SharedData.path("data/" + f)).toList();
    return ObservationFiles.read(paths, ReadOptions.NONE);
  }

  @Test
  void everyListedStormPeakSurvivesAtItsTime() {
    Table cases = Table.withColumns(TextFile.read(SharedData.path("data/cases.csv")), "observed");
    Map<String, Observations> records = new HashMap<>();
    assertThat(cases.rows()).hasSize(59);
    for (Row row : cases.rows()) {
      String files = row.text(cases.header().column("observed"));
      Instant time = row.time(cases.header().column("peak_time"), null);
      Duration near = Duration.ofHours(6);
      Series heights =
          records
              .computeIfAbsent(files, RealBuoysTest::read)
              .get(Quantity.HM0)
              .between(time.minus(near), time.plus(near));
      assertThat(heights.at(time.getEpochSecond()))
          .as(row.line().text())
          .isCloseTo(row.number(cases.header().column("peak_hs_m")), within(0.0051));
    }
  }

  @Test
  void dropsTheGarbledRowsOfAKoreanBuoy() {
    Observations buoy = read("buoys/korea/MARINE_BUOY_22101_HR_2012_2012_2015.csv");
    assertThat(buoy.get(Quantity.HM0).at(Instant.parse("2012-08-06T22:30:00Z").getEpochSecond()))
        .isNaN();
    assertThat(buoy.dropped().spikes()).isBetween(2, 10);
  }

  @Test
  void theExampleRecordIsTheAgencysOwn() {
    Path example = SharedData.inProject("configs/nanmadol-ulsan.csv");
    Series typed = ObservationFiles.read(List.of(example), ReadOptions.NONE).get(Quantity.HM0);
    Series agency = read("buoys/korea/KMA_Ulsan_buoy_2021_2023.csv").get(Quantity.HM0);
    assertThat(agency.between(typed.time(0), typed.time(typed.size() - 1))).isEqualTo(typed);
  }
}
