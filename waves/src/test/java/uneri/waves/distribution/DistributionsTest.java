package uneri.waves.distribution;

import static java.lang.Math.PI;
import static java.lang.Math.log;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static uneri.waves.Calculus.square;
import static uneri.waves.CheckValues.assertPrinted;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import uneri.waves.Calculus;
import uneri.waves.linear.LinearWave;

class DistributionsTest {
  @Test
  void rayleighInStandardDeviations() {
    Rayleigh law = Rayleigh.ofVariance(1);
    assertPrinted(
        "2.507 2.828 4.004 5.091 1.310",
        law.mean(),
        law.rms(),
        law.meanOfHighest(3),
        law.meanOfHighest(10),
        law.standardDeviation());
    Rayleigh unit = Rayleigh.ofSignificantHeight(1);
    assertPrinted(
        "0.706 0.135 2.004 0.46848",
        unit.rms(),
        unit.exceedance(1),
        -log(unit.exceedance(1)),
        unit.expectation(h -> h * h * h));
  }

  @Test
  void theHighestWave() {
    HighestWave hundred = HighestWave.of(1, 100);
    assertPrinted(
        "1.52 1.61 1.94 1.32",
        hundred.mode(),
        hundred.godaMean(),
        hundred.exceededWith(0.05),
        hundred.exceededWith(0.95));
    assertPrinted(
        "1.67572 2.26151 2.72654",
        DoubleStream.of(10, 100, 1000)
            .map(n -> new HighestWave(new Rayleigh(1), n).mean())
            .toArray());
    assertPrinted("1.8 2.0", HighestWave.of(1, 600).mode(), HighestWave.of(1, 3000).mode());
    assertThat(hundred.asymptoticMean()).isCloseTo(hundred.mean(), withinPercentage(0.5));
    assertThat(Calculus.integrate(h -> h * hundred.density(h), 0, 5))
        .isCloseTo(hundred.mean(), within(1e-8));
  }

  @Test
  void runsOfIndependentWaves() {
    IndependentRuns median = new IndependentRuns(0.5);
    IndependentRuns significant = new IndependentRuns(0.135);
    assertPrinted(
        "0.5 0.03 0.001 0.865 0.016",
        median.probability(1),
        median.probability(5),
        median.probability(10),
        significant.probability(1),
        significant.probability(3));
    assertPrinted(
        "2.000 1.414 4.000", median.meanLength(), median.standardDeviation(), median.repetition());
  }

  @Test
  void periodsAndBreaking() {
    BretschneiderPeriods periods = new BretschneiderPeriods(6);
    Rayleigh heights = new Rayleigh(4 / sqrt(PI));
    assertPrinted(
        "0.2805 0.036286", periods.standardDeviation() / 6, periods.breakingProbability(heights));
    assertPrinted("12.0", periods.expectation(heights, (h, t) -> h * t));
  }

  @Test
  void localMaxima() {
    LocalMaxima law = new LocalMaxima(0.6);
    assertPrinted("0.50065 0.48876 1.00265", law.density(1), law.exceedance(1), law.mean());
    assertThat(law.negativeShare()).isCloseTo(1 - law.exceedance(0), within(1e-12));
    assertPrinted("0.60653 0.24197", new LocalMaxima(0).density(1), new LocalMaxima(1).density(1));
  }

  @Test
  void longuetHiggins() {
    LonguetHigginsJoint law = new LonguetHigginsJoint(0.3);
    assertPrinted(
        "1.02154 0.82394 0.61933 1.70257",
        law.normalisation(),
        law.density(1, 1),
        law.amplitudeDensity(1),
        law.periodDensity(1));
    assertPrinted(
        "0.90812 1.00000 1.11256",
        law.periodQuantile(0.25, 2),
        law.periodQuantile(0.5, 2),
        law.periodQuantile(0.75, 2));
    assertPrinted(
        "0.25000",
        Calculus.integrate(t -> law.conditionalDensity(t, 2), 0, law.periodQuantile(0.25, 2)));
  }

  @Test
  void twoDimensionalWeibull() {
    BivariateWeibull four = new BivariateWeibull(2, 4, 0.7);
    BivariateWeibull three = new BivariateWeibull(2, 3, 0.8);
    assertPrinted(
        "0.63662 0.44039 1.16196 0.59891",
        BivariateWeibull.scale(4),
        four.correlation(),
        four.density(1, 1),
        three.correlation());
    assertPrinted(
        "0.7208 0.56013 0.59030",
        three.modifiedKappa(1.3),
        three.modifiedDensity(1, 1.3),
        three.density(1, 1.3));
    assertPrinted(
        "0.879 1.000 1.000 1.000",
        three.modifiedExpectation((x, t) -> x * x),
        three.modifiedExpectation((x, t) -> 1),
        three.modifiedExpectation((x, t) -> t * t),
        three.expectation((x, t) -> x * x));
    assertPrinted("1.000", new BivariateWeibull(2, 3, 0.98).expectation((x, t) -> 1));
  }

  @Test
  void theWeibullFitReturnsItsParameters() {
    BivariateWeibull truth = new BivariateWeibull(2, 3, 0.8);
    BivariateWeibull fitted = BivariateWeibull.fit(truth.expectation((x, t) -> t), 0.59891);
    assertPrinted("3.000 0.8000", fitted.n(), fitted.kappa());
    assertThat(BivariateWeibull.fit(0.95, -0.2).kappa()).isZero();
  }

  @Test
  void surfZone() {
    assertPrinted(
        "2.821 4.232",
        SurfZone.breakerHeight(0.12, 10, 5, 0.02),
        SurfZone.breakerHeight(0.18, 10, 5, 0.02));
    SurfZone inside = SurfZone.onBeach(Rayleigh.ofSignificantHeight(5), 10, 2, 0.02);
    assertThat(inside.expectation(h -> 1)).isCloseTo(1, within(1e-8));
    assertThat(inside.meanOfHighest(250))
        .isBetween(inside.lowestBreaker(), inside.highestBreaker());
    assertThat(inside.setUp()).isBetween(0.05, 0.5);
  }

  /** Longuet-Higgins and Stewart's set-down is H²k/(8 sinh 2kh). */
  @Test
  void unbrokenWavesShoalAndSetTheLevelDown() {
    LinearWave wave = LinearWave.ofPeriod(10, 10);
    SurfZone outside = SurfZone.onBeach(new Rayleigh(0.5), 10, 10, 0.02);
    double height = 0.5 * wave.shoalingCoefficient();
    assertThat(outside.meanOfHighest(3))
        .isCloseTo(new Rayleigh(height).meanOfHighest(3), withinPercentage(0.01));
    assertThat(outside.setUp())
        .isCloseTo(
            -square(height) * wave.wavenumber() / (8 * sinh(2 * wave.relativeDepth())),
            withinPercentage(2));
  }
}
