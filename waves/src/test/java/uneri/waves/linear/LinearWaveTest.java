package uneri.waves.linear;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static uneri.waves.Calculus.square;
import static uneri.waves.CheckValues.assertPrinted;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class LinearWaveTest {
  private static final double DEEP = Double.POSITIVE_INFINITY;

  @Test
  void tenSecondsInTenMetres() {
    LinearWave wave = LinearWave.ofPeriod(10, 10);
    assertPrinted(
        "0.068019 9.2374 8.0699 5027.6 40573",
        wave.wavenumber(),
        wave.phaseSpeed(),
        wave.groupSpeed(),
        wave.energy(2, 1025),
        wave.power(2, 1025));
  }

  @Test
  void deepWater() {
    LinearWave wave = LinearWave.ofFrequency(0.1, DEEP);
    assertPrinted("7.807 1.0000", wave.groupSpeed(), wave.shoalingCoefficient());
    assertThat(wave.power(2, 1025))
        .isCloseTo(1025 * 9.81 * 9.81 * 4 * 10 / (32 * PI), within(1e-6));
    assertThat(wave.pressureResponse(-10)).isCloseTo(exp(-10 * wave.wavenumber()), within(1e-12));
  }

  @Test
  void padeIsTwoPercentHighAtItsLimit() {
    assertPrinted(
        "1.02",
        LinearWave.padeRelativeDepth(1)
            / LinearWave.ofFrequency(sqrt(9.81) / (2 * PI), 1).relativeDepth());
  }

  @Test
  void twoPeriodsBeat() {
    assertPrinted(
        "118.9", LinearWave.ofPeriod(12, DEEP).beatPeriod(LinearWave.ofPeriod(10.9, DEEP)));
  }

  @Test
  void velocitiesAreTheGradientOfThePotential() {
    LinearWave wave = LinearWave.ofPeriod(8, 12);
    double quarter = wave.wavelength() / 4;
    assertThat((wave.potential(2, 1e-4, -5, 0) - wave.potential(2, -1e-4, -5, 0)) / 2e-4)
        .isCloseTo(wave.horizontalVelocityResponse(-5), within(1e-8));
    assertThat(
            (wave.potential(2, quarter, -5 + 1e-4, 0) - wave.potential(2, quarter, -5 - 1e-4, 0))
                / 2e-4)
        .isCloseTo(wave.verticalVelocityResponse(-5), within(1e-8));
  }

  @Test
  void aPacketTravelsAtTheGroupSpeed() {
    LinearWave wave = LinearWave.ofPeriod(10, 10);
    assertPrinted(
        "1.000 0.368",
        wave.packetEnvelope(1e4, 806.99, 100),
        wave.packetEnvelope(1e4, 1006.99, 100));
  }

  @Property(tries = 300, seed = "1")
  void theDispersionRelationHolds(
      @ForAll @DoubleRange(min = 0.1, max = 5000) double period,
      @ForAll @DoubleRange(min = 0.01, max = 11000) double depth) {
    LinearWave wave = LinearWave.ofPeriod(period, depth);
    assertThat(9.81 * wave.wavenumber() * tanh(wave.relativeDepth()))
        .isCloseTo(square(2 * PI / period), withinPercentage(1e-10));
    assertThat(wave.groupSpeed() / wave.phaseSpeed()).isBetween(0.5, 1.0);
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LinearWave.ofPeriod(Double.NaN, 5))
        .withMessageContaining("period");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LinearWave.ofPeriod(5, 5).pressureResponse(-6))
        .withMessageContaining("from -5 to 0");
  }
}
