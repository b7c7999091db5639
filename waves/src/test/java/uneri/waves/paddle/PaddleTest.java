package uneri.waves.paddle;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static uneri.waves.Calculus.square;
import static uneri.waves.CheckValues.assertPrinted;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uneri.waves.Calculus;
import uneri.waves.linear.LinearWave;
import uneri.waves.spectrum.FrequencySpectrum;
import uneri.waves.spectrum.GeneralSpectrum;

class PaddleTest {
  private static final LinearWave TANK = LinearWave.ofFrequency(sqrt(9.81) / (2 * PI), 1);

  private static LinearWave withRelativeDepth(double kh, double depth) {
    return LinearWave.ofFrequency(sqrt(9.81 * kh / depth * tanh(kh)) / (2 * PI), depth);
  }

  @ParameterizedTest
  @CsvSource({
    "PISTON, 1.15834 0.100212 -0.015178 30.911 394.77 -5.850 218.08 5.966",
    "FLAP, 0.63991 0.055361 0.016118 9.4337 218.08 5.966 120.48 -6.583"
  })
  void strokeLoadsAndPower(Paddle paddle, String figures) {
    Wavemaker maker = new Wavemaker(paddle, TANK);
    Wavemaker.Load force = maker.force(0.1, 1000);
    Wavemaker.Load moment = maker.moment(0.1, 1000);
    assertPrinted(
        figures,
        maker.heightOverStroke(),
        maker.progressiveAmplitude(0.1),
        maker.evanescentAmplitude(1, 0.1),
        maker.power(0.1, 1000),
        force.resistive(),
        force.inertial(),
        moment.resistive(),
        moment.inertial());
    assertPrinted(
        "1.199679 2.798386 6.121250 9.317866",
        TANK.relativeDepth(),
        maker.evanescentRoot(1),
        maker.evanescentRoot(2),
        maker.evanescentRoot(3));
    assertThat(maker.power(0.1, 1000))
        .isCloseTo(TANK.power(0.1 * maker.heightOverStroke(), 1000), within(1e-9));
    assertPrinted("-0.6667", maker.centreOfPressure(0, 1000, 0));
  }

  @Test
  void aPistonsAddedMassIsItsInertialForceOverItsAcceleration() {
    assertThat(new Wavemaker(Paddle.PISTON, TANK).addedMass(1000))
        .isCloseTo(5.850 / (9.81 * 0.05), within(0.002));
  }

  @ParameterizedTest
  @CsvSource({"PISTON, 0.10525 1.576", "FLAP, 0.03981 2.477"})
  void scaledPowerHasAPeak(Paddle paddle, String figures) {
    DoubleUnaryOperator scaled =
        kh ->
            new Wavemaker(paddle, withRelativeDepth(kh, 1)).power(1, 1)
                / (9.81 * withRelativeDepth(kh, 1).angularFrequency());
    double best = Calculus.maximum(scaled, 0.5, 5);
    assertPrinted(figures, scaled.applyAsDouble(best), best);
  }

  @Test
  void shallowAndDeepLimits() {
    assertPrinted(
        "0.01000 2.000 0.00500 1.998",
        Stream.of(Paddle.values())
            .flatMapToDouble(
                p ->
                    DoubleStream.of(0.01, 1000)
                        .map(kh -> new Wavemaker(p, withRelativeDepth(kh, 1)).heightOverStroke()))
            .toArray());
  }

  @Test
  void aSnakeBetweenWalls() {
    LinearWave wave = withRelativeDepth(15, 3.5);
    List<SnakeWavemaker.Mode> modes = new SnakeWavemaker(wave, 33 * PI / 4 / 3.5).modes(7);
    SnakeWavemaker.Mode strongest =
        Collections.max(modes, Comparator.comparingDouble(SnakeWavemaker.Mode::power));
    assertThat(modes).hasSize(10);
    assertThat(strongest.even()).isFalse();
    assertThat(strongest.order()).isEqualTo(4);
    assertPrinted(
        "0.009025 0.028946",
        strongest.power(),
        modes.stream().mapToDouble(SnakeWavemaker.Mode::power).sum());
    SnakeWavemaker aimed = SnakeWavemaker.aimed(wave, toRadians(30));
    assertPrinted(
        "1.14848 1.1547",
        aimed.modes(7).stream().mapToDouble(SnakeWavemaker.Mode::power).sum(),
        aimed.obliquity());
    assertThat(aimed.isResonant(7)).isFalse();
    assertThat(aimed.isResonant(2 * wave.wavelength())).isTrue();
  }

  @Test
  void anAbsorber() {
    double unit = sqrt(9.81 / 50);
    double frequency = 1.5 * unit / (2 * PI);
    double mass = 1025 * 2500;
    double critical = 2 * mass * 1.58 * unit;
    Absorber absorber =
        new Absorber(
            Paddle.PISTON,
            50,
            1025,
            mass,
            mass * square(1.58 * unit),
            0.01 * critical,
            0.01 * critical);
    assertPrinted(
        "0.16145 0.95410 0.79841 7206.8 1.52080",
        absorber.radiationDamping(frequency) / critical,
        absorber.displacement(frequency).abs(),
        absorber.reflection(frequency).abs(),
        absorber.power(frequency, 1),
        2 * PI * absorber.bestNaturalFrequency(frequency) / unit);
    Absorber best = absorber.withGenerator(absorber.bestGenerator(frequency));
    assertPrinted(
        "0.17915 36614 0.92097",
        best.generator() / critical,
        best.power(frequency, 1),
        best.efficiency(frequency));
    FrequencySpectrum sea = GeneralSpectrum.piersonMoskowitz(3, 8);
    assertPrinted(
        "4376 28827",
        absorber.meanPower(sea),
        absorber.withGenerator(0.2 * critical).meanPower(sea));
    assertThat(absorber.withGenerator(absorber.bestGenerator(sea)).meanPower(sea))
        .isGreaterThan(28827);
  }

  @Property(tries = 100, seed = "1")
  void withoutFrictionWhatIsNotGeneratedIsReflected(
      @ForAll Paddle paddle,
      @ForAll @DoubleRange(min = 0.02, max = 2) double frequency,
      @ForAll @DoubleRange(min = 1, max = 1e6) double generator) {
    Absorber absorber = new Absorber(paddle, 10, 1025, 5e4, 4e4, 0, generator);
    assertThat(absorber.efficiency(frequency) + square(absorber.reflection(frequency).abs()))
        .isCloseTo(1, within(1e-9));
    assertThat(absorber.power(frequency, 1) / LinearWave.ofFrequency(frequency, 10).power(2, 1025))
        .isCloseTo(absorber.efficiency(frequency), within(1e-9));
  }
}
