package uneri.cli.calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import uneri.testing.SharedData;

class MeasuredSeasTest {
  private static Path[] buoy42001() {
    return Stream.of("1996-2005", "2006-2018")
        .map(years -> SharedData.path("data/climate/ecbench_C_42001_" + years + ".txt"))
        .toArray(Path[]::new);
  }

  @Test
  void wafosRecordGivesWafosFigures() {
    Answer record = Answer.of("record {}", SharedData.path("data/records/wafo_sea.dat"));
    assertThat(record.number("hm0")).isCloseTo(1.9, within(0.05));
    assertThat(record.number("tm02")).isCloseTo(4.0, within(0.15));
    assertThat(record.number("spikes")).isZero();
    assertThat(record.number("h13")).isBetween(0.9 * record.number("hm0"), record.number("hmax"));
  }

  /** The fit must agree with the direction of the first moment, which needs no model. */
  @Test
  void theDatawellRecordGivesADirectionAndSpreading() {
    Answer answer =
        Answer.of(
            "directional {} --weakest 0.99", SharedData.path("data/records/datawell_cdip.raw"));
    assertThat(answer.text("sensors")).isEqualTo("buoy");
    assertThat(answer.number("peak_direction"))
        .isCloseTo(answer.row("quick_estimates", 0).number("direction"), within(10.0));
    assertThat(answer.number("peak_spread")).isBetween(10.0, 50.0);
  }

  @Test
  void twentyThreeYearsInTheGulfGiveAClimate() {
    Answer climate = Answer.of("climate {} {}", buoy42001());
    assertThat(climate.list("annual")).hasSize(23);
    assertThat(climate.number("years"))
        .isCloseTo(climate.number("records") / 8766, withinPercentage(1));
    assertThat(climate.row("monthly", 0).number("mean_hs"))
        .isGreaterThan(2 * climate.row("monthly", 6).number("mean_hs"));
    assertThat(climate.row("autocorrelation", 3).number("r")).isCloseTo(0.85, within(0.1));
  }

  @Test
  void theirOneYearWaveIsExceededAboutOnceAYear() {
    Answer answer = Answer.of("extremes {} {} --return-period 1 --samples 200", buoy42001());
    double yearly = answer.row("return_values", 0).number("hs");
    long storms =
        IntStream.range(0, answer.list("events").size())
            .filter(i -> answer.row("events", i).number("hs") > yearly)
            .count();
    // Twenty valid years hold 20 such storms, give or take two Poisson deviations.
    assertThat(storms).isBetween(11L, 29L);
  }

  @Test
  void ndbcSpectraAreRecognised() {
    Answer answer =
        Answer.of(
            "record {} --time 2020-06-08T03:50",
            SharedData.path("data/spectra/ndbc/41010.data_spec"));
    assertThat(answer.number("hm0")).isCloseTo(1.1, within(0.05));
    assertThat(answer.number("tm02")).isCloseTo(4.9, within(0.2));
  }

  @Test
  void aStationsSpectrumBecomesARecordOfTheSameHeight() {
    Answer answer =
        Answer.of(
            "synthesize --from {} --station 1 --duration 4096 --rate 1",
            SharedData.path("data/spectra/ww3file.nc"));
    assertThat(answer.number("hm0")).isCloseTo(answer.number("target_hm0"), withinPercentage(1));
  }
}
