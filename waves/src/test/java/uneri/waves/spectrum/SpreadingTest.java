package uneri.waves.spectrum;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static uneri.waves.Calculus.square;
import static uneri.waves.CheckValues.assertPrinted;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uneri.waves.Calculus;
import uneri.waves.growth.GrowthLaw;
import uneri.waves.linear.LinearWave;

class SpreadingTest {
  @Test
  void peakValues() {
    assertPrinted(
        "0.63662 0.00000",
        Spreading.cosineSquared().density(0.1, 0),
        Spreading.cosineSquared().density(0.1, 2));
    assertPrinted(
        "0.31831 0.90328 1.41754 2.44709",
        DoubleStream.of(1, 10, 25, 75).map(s -> new CosinePower(s).peakDensity()).toArray());
  }

  @Test
  void mitsuyasuIsNarrowestAtThePeak() {
    MitsuyasuSpreading spreading = MitsuyasuSpreading.of(25, 1 / (1.05 * 14));
    assertPrinted(
        "3.912 22.13 4.202",
        DoubleStream.of(7, 14, 21).map(period -> spreading.exponent(1 / period)).toArray());
  }

  @Test
  void sMaxFromWindAndFetch() {
    double peak = MitsuyasuSpreading.peakFrequencyAtFetch(15, 100e3);
    assertPrinted(
        "1.1834 7.549 8.886",
        2 * PI * peak * 15 / 9.81,
        MitsuyasuSpreading.underWind(15, peak).sMax(),
        MitsuyasuSpreading.alternativeFit(15, peak).sMax());
  }

  @ParameterizedTest
  @CsvSource({"1e4, 0.0414 6.36", "1e5, 0.0325 16.0"})
  void sMaxFromSteepness(double scaledFetch, String figures) {
    double steepness = GrowthLaw.WILSON.grow(20, scaledFetch * 400 / 9.81).steepness();
    assertPrinted(figures, steepness, MitsuyasuSpreading.sMaxAtSteepness(steepness));
    assertThatIllegalArgumentException().isThrownBy(() -> MitsuyasuSpreading.sMaxAtSteepness(0.01));
  }

  /**
   * The exact s is that of the same spread after each direction has been refracted by Snell's law.
   */
  @ParameterizedTest
  @CsvSource({"75, 0.7, 0.03", "25, 0.5, 0.13"})
  void theRefractionEstimateRunsLow(double sMax, double slowing, String shortfall) {
    double depth =
        Calculus.root(
            h -> tanh(LinearWave.ofFrequency(0.1, h).relativeDepth()) - slowing, 0.1, 100);
    Spreading offshore = new CosinePower(sMax);
    DoubleUnaryOperator flux = a -> cos(a) * offshore.density(0.1, a);
    double meanCosine =
        Calculus.integrate(flux, -PI / 2, PI / 2)
            / Calculus.integrate(
                a -> flux.applyAsDouble(a) / sqrt(1 - square(slowing * sin(a))), -PI / 2, PI / 2);
    assertPrinted(
        shortfall,
        1
            - MitsuyasuSpreading.of(sMax, 0.1).refractedTo(depth).sMax()
                / (meanCosine / (1 - meanCosine)));
  }

  @Property(tries = 4, seed = "1")
  void spreadingIntegratesToOne(@ForAll @DoubleRange(min = 0.5, max = 500) double s) {
    Spreading whole = new CosinePower(s);
    Spreading cut = whole.restrictedTo(-0.5, 1);
    assertThat(Calculus.integrate(a -> whole.density(0.1, a), -PI, PI)).isCloseTo(1, within(1e-8));
    assertThat(Calculus.integrate(a -> cut.density(0.1, a), -0.5, 1)).isCloseTo(1, within(1e-8));
    assertThat(whole.restrictedTo(-PI, PI).spread(0.1)).isCloseTo(whole.spread(0.1), within(1e-6));
    assertThat(CosinePower.withSpread(whole.spread(0.1)).s()).isCloseTo(s, within(1e-9));
  }
}
