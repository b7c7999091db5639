package uneri.waves.response;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static uneri.waves.Calculus.square;
import static uneri.waves.CheckValues.assertPrinted;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uneri.waves.Calculus;
import uneri.waves.spectrum.FrequencySpectrum;
import uneri.waves.spectrum.Jonswap;

class ResponseTest {
  private static final Oscillator OSCILLATOR = new Oscillator(1, 0.2, 1);
  private static final DampedCosine INPUT = new DampedCosine(0.5, 0.2, 1);

  @Test
  void oneDegreeOfFreedom() {
    FrequencySpectrum response = new ResponseSpectrum(INPUT, f -> OSCILLATOR.transfer(f).abs());
    assertPrinted(
        "0.33041 15.708 0.40183 4.3122",
        OSCILLATOR.transfer(1 / PI).abs(),
        OSCILLATOR.whiteNoiseVariance(1),
        INPUT.twoSidedDensity(1),
        response.moment(0, Double.POSITIVE_INFINITY));
  }

  @Test
  void theSpectrumIsTheTransformOfTheAutocovariance() {
    assertThat(Calculus.integrate(t -> INPUT.autocovariance(t) * cos(0.7 * t), 0, 200) / PI)
        .isCloseTo(INPUT.twoSidedDensity(0.7), within(1e-9));
    assertThat(INPUT.moment(0, Double.POSITIVE_INFINITY)).isCloseTo(0.5, within(1e-9));
    assertThat(INPUT.peakFrequency())
        .isCloseTo(Calculus.maximum(INPUT::density, 0.1, 0.3), within(1e-6));
  }

  private static double gain(DoubleUnaryOperator impulse, double angular) {
    return hypot(
        Calculus.integrate(t -> impulse.applyAsDouble(t) * cos(angular * t), 0, 300),
        Calculus.integrate(t -> impulse.applyAsDouble(t) * sin(angular * t), 0, 300));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 2, 5})
  void theTransferFunctionIsTheTransformOfTheImpulseResponse(double damping) {
    Oscillator oscillator = new Oscillator(1, damping, 1);
    assertThat(gain(oscillator::impulseResponse, 2))
        .isCloseTo(oscillator.transfer(1 / PI).abs(), within(1e-8));
  }

  @Test
  void theShapingFilterHasTheProcessesShape() {
    assertThat(square(gain(INPUT::shapingFilter, 0.7)) * 0.5 * 0.2 / (2 * PI))
        .isCloseTo(INPUT.twoSidedDensity(0.7), within(1e-8));
  }

  @Test
  void aRandomWalkIsFirstBallisticAndThenDiffusive() {
    assertThat(DampedCosine.randomWalkVariance(2, 10, 0.01))
        .isCloseTo(square(2 * 0.01), withinPercentage(0.1));
    assertThat(DampedCosine.randomWalkVariance(2, 10, 1e5))
        .isCloseTo(2 * 4 * 10 * 1e5, withinPercentage(0.1));
  }

  @Test
  void aSharpResonanceIsNotMissed() {
    FrequencySpectrum sea = Jonswap.withPeak(3, 10, 1);
    Oscillator sharp = Oscillator.tuned(7.3, 1e-4);
    double narrowBand = sharp.whiteNoiseVariance(sea.density(1 / 7.3) / (4 * PI));
    assertThat(new ResponseSpectrum(sea, f -> sharp.transfer(f).abs()).moment(0, 10))
        .isCloseTo(narrowBand, withinPercentage(0.2));
  }
}
