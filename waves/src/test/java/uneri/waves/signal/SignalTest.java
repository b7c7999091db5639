package uneri.waves.signal;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static uneri.waves.Calculus.square;
import static uneri.waves.CheckValues.assertPrinted;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import uneri.waves.Calculus;
import uneri.waves.spectrum.GeneralSpectrum;
import uneri.waves.spectrum.Jonswap;
import uneri.waves.spectrum.SpectralParameters;
import uneri.waves.spectrum.Spreading;

class SignalTest {
  private static Signal sampled(DoubleUnaryOperator function, double rate, int count) {
    return Signal.of(
        IntStream.range(0, count).mapToDouble(i -> function.applyAsDouble(i / rate)).toArray(),
        rate);
  }

  @Test
  void momentsOfASecondOrderWave() {
    Signal.Moments moments = sampled(t -> cos(t) + 0.2 * cos(2 * t), 50 / PI, 1000).moments();
    assertPrinted(
        "0.7211 0.4000 1.6109",
        moments.standardDeviation(),
        moments.skewness(),
        moments.kurtosis());
  }

  @Test
  void godasNineWaves() {
    double[] heights = {0.54, 2.05, 4.52, 2.58, 3.20, 1.87, 1.90, 1.00, 2.05};
    double[] periods = {4.2, 8.0, 6.9, 11.9, 7.3, 5.4, 4.4, 5.2, 6.3};
    WaveTrain waves =
        WaveTrain.of(
            IntStream.range(0, 9)
                .mapToObj(i -> new WaveTrain.Wave(heights[i], periods[i]))
                .toList());
    assertPrinted(
        "3.43 8.7 2.19 2.4524 0.4501",
        waves.highest(3).height(),
        waves.highest(3).period(),
        waves.mean().height(),
        waves.rms().height(),
        waves.correlation());
    assertThat(waves.maximum()).isEqualTo(new WaveTrain.Wave(4.52, 6.9));
    assertThat(waves.highest(10).height()).isNaN();
    assertThat(waves.runsAbove(2)).containsExactly(4, 1);
  }

  @Test
  void theThreeDefinitionsOfAWave() {
    Signal record = Signal.of(new double[] {-1, 1, 3, 2, 4, -4, -2, 2, -1, 1, 0.5}, 2);
    assertThat(WaveTrain.zeroUpCrossing(record).heights()).containsExactly(8, 3);
    assertThat(WaveTrain.zeroUpCrossing(record).periods()).containsExactly(3, 1);
    assertThat(WaveTrain.zeroDownCrossing(record).heights()).containsExactly(6);
    assertThat(WaveTrain.crestToTrough(record).heights()).containsExactly(1, 8, 3);
    assertThat(record.localMaxima()).containsExactly(3, 4, 2, 1);
  }

  @Test
  void autocorrelation() {
    assertPrinted(
        "1.0 0.48571", Signal.of(new double[] {1, 2, 3, 4, 3, 2, 1, 2}, 1).autocorrelation(0, 1));
  }

  @Test
  void trendsAreRemovedExactlyDespiteGaps() {
    Signal parabola = sampled(t -> t > 3 && t < 9 ? Double.NaN : 5 + 2 * t - 0.1 * t * t, 4, 100);
    assertThat(parabola.detrended(Trend.PARABOLIC).moments().standardDeviation()).isLessThan(1e-12);
    assertThat(parabola.detrended(Trend.LINEAR).moments().standardDeviation()).isGreaterThan(1);
    assertThat(parabola.detrended(Trend.CONSTANT).moments().mean()).isCloseTo(0, within(1e-12));
  }

  @Test
  void windowsFollowATide() {
    Signal record = sampled(t -> sin(2 * PI * t / 8) + 2 * sin(2 * PI * t / 44712), 1, 86400);
    assertPrinted("0.707", record.detrended(Trend.LINEAR, 1800).moments().standardDeviation());
    assertThat(record.windows(1800)).hasSize(48);
  }

  @Test
  void spikesGoShortGapsAreFilledAndLongOnesCutWaves() {
    double[] samples = sampled(t -> sin(2 * PI * (t - 0.1) / 10), 4, 4000).samples();
    samples[0] = 50;
    samples[500] = -9;
    Arrays.fill(samples, 2010, 2090, Double.NaN);
    Signal clean = Signal.of(samples, 4).withoutSpikes().bridged(2);
    assertThat(clean.missing()).isEqualTo(81);
    WaveTrain waves = WaveTrain.zeroUpCrossing(clean);
    assertThat(waves.size()).isEqualTo(95);
    assertPrinted("2.0 10.0", waves.maximum().height(), waves.mean().period());
    SpectralParameters spectrum =
        SpectralParameters.of(CrossSpectra.estimate(List.of(clean), 1024).spectrum(0));
    assertPrinted("0.500 10.0", spectrum.m0(), spectrum.tm02());
  }

  @Property(tries = 10, seed = "1")
  void aSynthesisedSeaReturnsItsSpectrum(
      @ForAll long seed, @ForAll @DoubleRange(min = 6, max = 16) double period) {
    Jonswap truth = Jonswap.modified(3, period, 3.3);
    Signal record =
        RandomSea.draw(truth, Spreading.cosineSquared(), 0, 50, 16384, 2, seed)
            .record(Sensor.gauge(0, 0));
    SpectralParameters found =
        SpectralParameters.of(
            CrossSpectra.estimate(List.of(record), CrossSpectra.suitableSegment(record, 8))
                .spectrum(0));
    SpectralParameters expected = SpectralParameters.of(truth, 1);
    assertThat(found.hm0()).isCloseTo(expected.hm0(), withinPercentage(2));
    assertThat(found.tm02()).isCloseTo(expected.tm02(), withinPercentage(1));
    assertThat(found.tp()).isCloseTo(expected.tp(), withinPercentage(5));
    assertThat(WaveTrain.zeroUpCrossing(record).highest(3).height())
        .isCloseTo(3, withinPercentage(5));
    assertThat(WaveTrain.zeroUpCrossing(record).highest(3).period())
        .isCloseTo(period, withinPercentage(4));
    assertThat(record.withoutSpikes().missing()).isZero();
  }

  @Test
  void verticalVelocityIsTheRateOfRise() {
    RandomSea sea =
        RandomSea.draw(
            GeneralSpectrum.wallops(2, 10, 20), Spreading.cosineSquared(), 1, 20, 100, 20, 3);
    double[] eta = sea.record(Sensor.gauge(0, 0)).samples();
    double[] rise = sea.record(Sensor.at(Sensor.Kind.UP_VELOCITY, 0)).samples();
    assertThat(
            IntStream.range(1, 1999)
                .mapToDouble(i -> abs(10 * (eta[i + 1] - eta[i - 1]) - rise[i]))
                .max()
                .orElseThrow())
        .isLessThan(1e-3);
  }

  @Test
  void neumannsFilter() {
    NeumannFilter filter = new NeumannFilter(10);
    assertPrinted("0.15293 0.38554", filter.impulseResponse(1), filter.squaredGain(1));
    NeumannFilter high = new NeumannFilter(50);
    double gain =
        square(Calculus.integrate(t -> high.impulseResponse(t) * cos(t), 0, 900))
            + square(Calculus.integrate(t -> high.impulseResponse(t) * sin(t), 0, 900));
    assertThat(gain).isCloseTo(high.squaredGain(1), withinPercentage(0.01));
    assertThat(4 * high.elevation(15, 50_000, 1, 1).moments().standardDeviation())
        .isCloseTo(6.141, withinPercentage(5));
  }
}
