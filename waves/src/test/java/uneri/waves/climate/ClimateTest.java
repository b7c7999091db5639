package uneri.waves.climate;

import static org.assertj.core.api.Assertions.assertThat;
import static uneri.waves.CheckValues.assertPrinted;

import java.time.Instant;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClimateTest {
  private static HeightSeries hourly(int[] hours, double... heights) {
    return HeightSeries.of(Arrays.stream(hours).mapToLong(hour -> 3600L * hour).toArray(), heights);
  }

  @Test
  void autocorrelation() {
    HeightSeries series = hourly(IntStream.range(0, 8).toArray(), 1, 2, 3, 4, 3, 2, 1, 2);
    assertPrinted("0.48571", series.autocorrelation(3600));
    assertThat(series.autocorrelation(1800)).isNaN();
  }

  @Test
  void aGapEndsASpellAndDoesNotCountAsRecord() {
    HeightSeries series = hourly(new int[] {0, 1, 2, 3, 8, 9, 10, 11}, 1, 3, 3, 3, 3, 3, 1, 1);
    assertThat(series.spells(height -> height > 2)).containsExactly(3 * 3600, 2 * 3600);
    assertPrinted(
        "0.6667 0.625 2.25 3.0 1.0",
        series.dataReturn(),
        series.exceedance(2),
        series.mean(),
        series.heightExceeded(0.5),
        series.heightExceeded(0.7));
  }

  @Test
  void aChangeOfIntervalDoesNotBiasTheMean() {
    long[] seconds =
        IntStream.range(0, 140)
            .mapToLong(i -> i < 20 ? 7200L * i : 144_000 + 1200L * (i - 20))
            .toArray();
    HeightSeries series =
        HeightSeries.of(
            seconds, IntStream.range(0, 140).mapToDouble(i -> i < 20 ? 1 : 3).toArray());
    assertPrinted("2.000 1.000", series.mean(), series.dataReturn());
  }

  @Test
  void monthsKeepTheirOwnLengthsAndZone() {
    long start = Instant.parse("2020-01-31T15:00:00Z").getEpochSecond();
    long[] seconds = IntStream.range(0, 29 * 24).mapToLong(i -> start + 3600L * i).toArray();
    HeightSeries series =
        HeightSeries.of(seconds, Arrays.stream(seconds).mapToDouble(second -> 2).toArray());
    CalendarMeans japan = new CalendarMeans(series, ZoneOffset.ofHours(9));
    assertPrinted(
        "1.0000 2.0000 0.0792",
        japan.months(Month.FEBRUARY).dataReturn(),
        japan.months(Month.FEBRUARY).mean(),
        japan.year(2020).dataReturn());
    assertThat(japan.months(Month.JANUARY).mean()).isNaN();
    assertPrinted(
        "1.0000", new CalendarMeans(series, ZoneOffset.UTC).months(Month.JANUARY).dataReturn());
    assertThat(new CalendarMeans(series, ZoneOffset.UTC).months(Month.JANUARY).mean()).isEqualTo(2);
  }

  @Test
  void countsOfIndividualWaves() {
    List<ScatterDiagram.SeaState> states =
        Collections.nCopies(100, new ScatterDiagram.SeaState(2, 8, 7200));
    assertPrinted(
        "99000 46642",
        ScatterDiagram.countWaves(states, 0, 100),
        ScatterDiagram.countWaves(states, 1, 2));
    assertThat(new ScatterDiagram(states).cells())
        .containsExactly(new ScatterDiagram.Cell(2, 8, 720_000));
  }
}
