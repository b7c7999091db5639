package uneri.measured.skill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import uneri.measured.observation.Observations;
import uneri.measured.observation.Observations.Dropped;
import uneri.measured.observation.Quantity;
import uneri.measured.observation.Series;

class ScoreTest {
  private static Series hourly(double... values) {
    return Series.of(LongStream.range(0, values.length).map(i -> 3600 * i).toArray(), values);
  }

  @Test
  void matchesAHandCalculation() {
    // Errors 1, 3, -1, 1: mean 1, mean square 3, variance 2.
    Score score = Score.of(hourly(2, 4, 6, 4), hourly(3, 7, 5, 5)).orElseThrow();
    assertThat(score.count()).isEqualTo(4);
    assertThat(score.bias()).isCloseTo(1, within(1e-12));
    assertThat(score.rmse()).isCloseTo(Math.sqrt(3), within(1e-12));
    assertThat(score.scatterIndex()).isCloseTo(Math.sqrt(2) / 4, within(1e-12));
    assertThat(score.correlation()).isCloseTo(0.5, within(1e-12));
    assertThat(score.peakError()).isCloseTo(1 / 6.0, within(1e-12));
    assertThat(score.peakLagHours()).isEqualTo(-1);
  }

  @Test
  void comparesAtTheMeasuredTimesButFindsTheModelsPeakBetweenThem() {
    Series measured = Series.of(new long[] {1800, 5400, 99_000}, new double[] {2, 3, 50});
    Score score = Score.of(measured, hourly(0, 4, 2, 9)).orElseThrow();
    assertThat(score.count()).isEqualTo(2);
    assertThat(score.rmse()).isZero();
    assertThat(score.modelledPeak()).isEqualTo(4);
    assertThat(Score.of(measured, hourly(1))).isEmpty();
  }

  @Test
  void oneHighRecordMovesTheSmoothedPeakByAFifth() {
    Score score =
        Score.of(hourly(4, 4, 4, 4, 9, 4, 4, 4, 4), hourly(4, 4, 4, 4, 4, 4, 4, 4, 4))
            .orElseThrow();
    assertThat(score.peakError()).isCloseTo(4 / 9.0 - 1, within(1e-12));
    assertThat(score.smoothedPeakError()).isCloseTo(4 / 5.0 - 1, within(1e-12));
    assertThat(score.withoutPeak().smoothedPeakError()).isNaN();
  }

  @Test
  void aSharpTruePeakHasNoSmoothedErrorThoughTheRecordHasGaps() {
    Series model = hourly(1, 2, 3, 5, 9, 4, 3, 2, 2, 1, 1, 1);
    Score score = Score.of(model.keep(i -> i < 5 || i > 8), model).orElseThrow();
    assertThat(score.smoothedPeakError()).isZero();
  }

  @Test
  void samplingNoiseMakesAPerfectModelsPeakLookLow() {
    Random random = new Random(15);
    double[] truth = new double[73];
    Arrays.setAll(truth, hour -> 2 + 6 * Math.exp(-Math.pow((hour - 36) / 12.0, 2)));
    double raw = 0;
    double smoothed = 0;
    for (int storm = 0; storm < 200; storm++) {
      Series buoy = hourly(truth).map(height -> height * (1 + 0.1 * random.nextGaussian()));
      Score score = Score.of(buoy, hourly(truth)).orElseThrow();
      raw += score.peakError() / 200;
      smoothed += score.smoothedPeakError() / 200;
    }
    // About seven records lie near the peak, and the highest of seven is 1.35 deviations high.
    assertThat(raw).isCloseTo(1 / 1.135 - 1, within(0.02));
    assertThat(smoothed).isBetween(-0.03, 0.0);
  }

  @Test
  void directionsDifferTheShortWayRound() {
    Score score = Score.ofDirections(hourly(350, 355, 5), hourly(0, 5, 15)).orElseThrow();
    assertThat(score.bias()).isCloseTo(10, within(1e-9));
    assertThat(score.rmse()).isCloseTo(10, within(1e-9));
    assertThat(score.correlation()).isCloseTo(1, within(1e-9));
    assertThat(hourly(350, 20).interpolateDirection(1800)).isEqualTo(5);
  }

  @Test
  void anOffsetIsBiasAndNeverScatter() {
    Random random = new Random(6);
    for (int trial = 0; trial < 50; trial++) {
      double[] heights = random.doubles(30, 1, 12).toArray();
      double offset = random.nextDouble();
      Score score =
          Score.of(hourly(heights), hourly(Arrays.stream(heights).map(h -> h + offset).toArray()))
              .orElseThrow();
      assertThat(score.bias()).isCloseTo(offset, within(1e-9));
      assertThat(score.scatterIndex()).isCloseTo(0, within(1e-9));
    }
  }

  @Test
  void aPeakBetweenTheHoursCountsOnlyAgainstABuoyThatCouldSeeIt() {
    var model =
        new Estimates(
            Map.of(Method.UNERI, Map.of(Quantity.HM0, hourly(3, 4))),
            Map.of(Quantity.HM0, Series.of(new long[] {2200}, new double[] {5})));
    Series everyTwentyMinutes =
        Series.of(new long[] {0, 1200, 2400, 3600}, new double[] {3, 4, 5, 4});
    for (Series measured : List.of(hourly(3, 4), everyTwentyMinutes)) {
      var buoy =
          new Observations(
              "", Map.of(Quantity.HM0, measured), OptionalDouble.empty(), new Dropped(0, 0, 0));
      var comparison = new Comparison(model, buoy, Instant.EPOCH, Instant.ofEpochSecond(3600));
      assertThat(comparison.heightScore(Method.UNERI).orElseThrow().peakError()).isZero();
    }
  }

  @Test
  void aZeroCrossingGaugeIsComparedWithZeroCrossingHeights() {
    var model =
        new Estimates(
            Map.of(
                Method.UNERI, Map.of(Quantity.HM0, hourly(2, 4), Quantity.H13, hourly(1.9, 3.8))),
            Map.of());
    var gauge =
        new Observations(
            "",
            Map.of(Quantity.H13, hourly(1.9, 3.8)),
            OptionalDouble.empty(),
            new Dropped(0, 0, 0));
    List<Comparison.Entry> entries =
        new Comparison(model, gauge, Instant.EPOCH, Instant.ofEpochSecond(3600)).entries();
    assertThat(entries)
        .singleElement()
        .satisfies(entry -> assertThat(entry.score().rmse()).isZero());
  }
}
