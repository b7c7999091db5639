package uneri.waves.directional;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static uneri.waves.CheckValues.assertPrinted;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uneri.waves.signal.CrossSpectra;
import uneri.waves.signal.RandomSea;
import uneri.waves.signal.Sensor;
import uneri.waves.spectrum.CosinePower;
import uneri.waves.spectrum.Jonswap;

class DirectionalTest {
  private static final Triplet EXACT =
      Triplet.expected(2, toRadians(30), 10, 0.05, 0.8, Triplet.Noise.PROPORTIONAL);

  @Test
  void theModelAndTheQuickEstimates() {
    assertPrinted(
        "2.100000 1.259673 0.727273 0.901091 0.377902 0.442909",
        EXACT.d11(),
        EXACT.d12(),
        EXACT.d13(),
        EXACT.d22(),
        EXACT.d23(),
        EXACT.d33());
    assertPrinted(
        "9.105 9.988 30.000 0.8000",
        EXACT.quickS(),
        EXACT.correctedS(),
        toDegrees(EXACT.meanDirection()),
        EXACT.gain());
  }

  @Test
  void theFitReturnsExactInputs() {
    DirectionalFit fit = EXACT.fit(Triplet.Noise.PROPORTIONAL);
    assertPrinted(
        "2.00000 30.0000 10.0000 0.05000 1.00000",
        fit.density(),
        toDegrees(fit.direction()),
        fit.s(),
        fit.noise(),
        fit.goodness());
  }

  @Test
  void theFitOfInexactData() {
    Triplet data = new Triplet(1, 0.6, 0.35, 0.45, 0.2, 0.22);
    DirectionalFit fit = data.fit(Triplet.Noise.PROPORTIONAL);
    assertPrinted(
        "0.91675 30.208 12.169 0.09074 0.99420",
        fit.density(),
        toDegrees(fit.direction()),
        fit.s(),
        fit.noise(),
        fit.goodness());
    DirectionalFit isotropic = data.fit(Triplet.Noise.ISOTROPIC);
    assertPrinted("13.915 0.99969", isotropic.s(), isotropic.goodness());
  }

  @Property(tries = 200, seed = "1")
  void theCorrectedEstimateIsWithinItsStatedError(
      @ForAll @DoubleRange(min = 2, max = 30) double s,
      @ForAll @DoubleRange(max = 0.1) double noise,
      @ForAll @DoubleRange(max = 6.28) double direction) {
    double error =
        Triplet.expected(1, direction, s, noise, 1, Triplet.Noise.PROPORTIONAL).correctedS() / s
            - 1;
    assertThat(Math.round(100 * error)).isBetween(-2L, 7L);
  }

  private static CrossSpectra measure(
      List<Sensor> sensors, double direction, double s, double noise, long seed) {
    RandomSea sea =
        RandomSea.draw(Jonswap.withPeak(2, 8, 1), new CosinePower(s), direction, 20, 2048, 1, seed);
    Random random = new Random(seed);
    return CrossSpectra.estimate(
        sensors.stream()
            .map(sensor -> RandomSea.withNoise(sea.record(sensor), noise, random))
            .toList(),
        64);
  }

  @Test
  void everyOneOfTwoHundredNoisyTrialsConverges() {
    List<Sensor> sensors =
        List.of(
            Sensor.gauge(0, 0),
            Sensor.at(Sensor.Kind.EAST_VELOCITY, -2),
            Sensor.at(Sensor.Kind.NORTH_VELOCITY, -2));
    SplittableRandom random = new SplittableRandom(7);
    double[] ratios = new double[200];
    for (int trial = 0; trial < ratios.length; trial++) {
      double direction = random.nextDouble(-PI, PI);
      double s = random.nextDouble(2, 40);
      CrossSpectra spectra = measure(sensors, direction, s, random.nextDouble(0.01, 0.3), trial);
      DirectionalFit peak = Triplet.ofVelocities(spectra, 7).fit(Triplet.Noise.PROPORTIONAL);
      // Each trial also fits one other band, down to those that hold nothing but noise.
      DirectionalFit other =
          Triplet.ofVelocities(spectra, trial % 25).fit(Triplet.Noise.values()[trial % 2]);
      assertThat(List.of(peak, other)).as("trial %d", trial).allMatch(DirectionalFit::converged);
      assertThat(toDegrees(abs(Math.IEEEremainder(peak.direction() - direction, 2 * PI))))
          .isLessThan(15);
      ratios[trial] = peak.s() / s;
    }
    assertThat(StatUtils.percentile(ratios, 50)).isCloseTo(1, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2.5, -1, 0.3, 2})
  void aBuoyAndAnArrayFindTheSameSea(double direction) {
    List<Sensor> buoy =
        List.of(
            Sensor.gauge(0, 0),
            Sensor.at(Sensor.Kind.EAST_DISPLACEMENT, 0),
            Sensor.at(Sensor.Kind.NORTH_DISPLACEMENT, 0));
    GaugeArray array =
        new GaugeArray(
            List.of(
                Sensor.gauge(0, 0),
                Sensor.gauge(15, 0),
                Sensor.gauge(-8, 13),
                Sensor.gauge(-8, -13)),
            20);
    List<DirectionalFit> fits =
        List.of(
            Triplet.ofDisplacements(measure(buoy, direction, 12, 0.05, 1), 7)
                .fit(Triplet.Noise.PROPORTIONAL),
            array.fit(measure(array.gauges(), direction, 12, 0.05, 1), 7));
    for (DirectionalFit fit : fits) {
      assertThat(fit.converged()).isTrue();
      assertThat(fit.direction()).isCloseTo(direction, within(toRadians(5)));
      assertThat(fit.s()).isCloseTo(12, withinPercentage(30));
    }
    assertThat(array.isLine()).isFalse();
    assertThat(array.resolves(0.3)).isFalse();
  }
}
