package uneri.waves.spectrum;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static uneri.waves.CheckValues.assertPrinted;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uneri.waves.Calculus;

class FrequencySpectrumTest {
  private static final double ALL = Double.POSITIVE_INFINITY;

  private static double peakDensity(FrequencySpectrum spectrum) {
    return spectrum.density(spectrum.peakFrequency());
  }

  @Test
  void theGeneralFormWithPowersFiveAndFour() {
    GeneralSpectrum spectrum = GeneralSpectrum.of(1, 5, 1.25, 4);
    SpectralParameters p = SpectralParameters.of(spectrum);
    assertPrinted(
        "0.2000 0.7718 0.7104 0.4247 2.0000",
        p.m0(),
        p.tm01() / p.tp(),
        p.tm02() / p.tp(),
        p.nu(),
        p.peakedness());
    assertThat(p.epsilon()).isNaN();
    assertPrinted(
        "0.588 0.705 0.797",
        DoubleStream.of(3, 5, 10)
            .map(cutoff -> SpectralParameters.of(spectrum, cutoff).epsilon())
            .toArray());
  }

  @Test
  void whiteNoiseHasAPeakednessOfOne() {
    double[] frequencies = IntStream.range(0, 100).mapToDouble(i -> i + 0.5).toArray();
    assertPrinted(
        "1.000",
        SpectralParameters.of(
                BinnedSpectrum.of(frequencies, Arrays.stream(frequencies).map(f -> 3).toArray()))
            .peakedness());
  }

  @Test
  void mitsuyasuII() {
    GeneralSpectrum textbook = GeneralSpectrum.mitsuyasuII(15, 100e3, 0.0026);
    GeneralSpectrum own = GeneralSpectrum.mitsuyasuII(15, 100e3, 0.0016);
    assertPrinted(
        "4.285 8.831 14.52 3.368 8.131",
        textbook.hm0(),
        1 / textbook.peakFrequency(),
        peakDensity(textbook),
        own.hm0(),
        1 / own.peakFrequency());
    assertThat(SpectrumShape.MITSUYASU_II.caution(Map.of("wind", 15.0, "fetch", 100.0))).isEmpty();
    assertThat(SpectrumShape.MITSUYASU_II.caution(Map.of("wind", 15.0, "fetch", 2000.0)))
        .isPresent();
  }

  @Test
  void bretschneiderMitsuyasu() {
    GeneralSpectrum spectrum = GeneralSpectrum.bretschneiderMitsuyasu(7, 14);
    SpectralParameters p = SpectralParameters.of(spectrum);
    assertPrinted("3.0566 14.694 64.34 10.438", p.m0(), p.tp(), peakDensity(spectrum), p.tm02());
    assertPrinted("0.062 0.112 1.05", p.m0() / 49, p.m2() * 4, p.tp() / 14);
  }

  @Test
  void piersonMoskowitz() {
    GeneralSpectrum wind = GeneralSpectrum.piersonMoskowitz(21);
    // Hm0 is also printed as 9.407, from rounding twice.
    assertPrinted("9.4065 15.334 121.47", wind.hm0(), 1 / wind.peakFrequency(), peakDensity(wind));
    assertPrinted(
        "0.2092 0.8772", wind.hm0() * 9.81 / 441, 2 * PI * wind.peakFrequency() * 21 / 9.81);
    SpectralParameters p = SpectralParameters.of(GeneralSpectrum.piersonMoskowitz(8, 4));
    assertPrinted("4.0000 4.008 5.193", p.m0(), p.tm01(), p.tp());
    assertPrinted(
        "1.0850 1.0667",
        GeneralSpectrum.windAt19m5(1, 0.0026),
        GeneralSpectrum.windAt19m5(1, 0.0016));
  }

  @Test
  void deepWaterPower() {
    GeneralSpectrum spectrum = GeneralSpectrum.piersonMoskowitz(3, 8);
    double power = spectrum.power(ALL, 1025);
    assertPrinted("490.6 546.0", power / 9 / SpectralParameters.of(spectrum).tm10(), power / 9 / 8);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.34155 15.895 7.318 76.21",
    "3.3, 0.21886 14.982 7.234 151.9",
    "10, 0.11898 14.523 7.1555 242.6"
  })
  void modifiedJonswap(double gamma, String figures) {
    Jonswap spectrum = Jonswap.modified(7, 14, gamma);
    assertPrinted(
        figures,
        Jonswap.coefficient(gamma),
        1 / spectrum.peakFrequency(),
        spectrum.hm0(),
        peakDensity(spectrum));
  }

  @ParameterizedTest
  @CsvSource({"5, 0.34164 15.911 7.319", "10, 1.8241 14.981 7.179"})
  void wallops(double m, String figures) {
    GeneralSpectrum spectrum = GeneralSpectrum.wallops(7, 14, m);
    assertPrinted(
        figures,
        GeneralSpectrum.wallopsCoefficient(m),
        1 / spectrum.peakFrequency(),
        spectrum.hm0());
  }

  @Test
  void ochiHubble() {
    SpectrumSum sea =
        new SpectrumSum(
            List.of(GeneralSpectrum.ochiHubble(2, 14, 3), GeneralSpectrum.ochiHubble(1.5, 6, 1)));
    assertPrinted(
        "2.5000 1.3027 6.492 14.0",
        sea.hm0(),
        sea.density(0.1),
        SpectralParameters.of(sea).tm02(),
        1 / sea.peakFrequency());
  }

  @Test
  void neumann() {
    GeneralSpectrum spectrum = GeneralSpectrum.neumann(15);
    assertPrinted(
        "6.141 11.767 0.007047",
        spectrum.hm0(),
        1 / spectrum.peakFrequency(),
        spectrum.hm0() / pow(15, 2.5));
  }

  @Property(tries = 60, seed = "1")
  void everyShapeHoldsTheHeightAndPeakAskedFor(
      @ForAll SpectrumShape shape,
      @ForAll @DoubleRange(min = 0.01, max = 20) double hm0,
      @ForAll @DoubleRange(min = 0.5, max = 25) double tp) {
    FrequencySpectrum spectrum = shape.withPeak(hm0, tp);
    assertThat(4 * sqrt(Calculus.integrate(spectrum::density, 0, 100 / tp)))
        .isCloseTo(hm0, withinPercentage(1e-3));
    assertThat(peakDensity(spectrum))
        .isGreaterThan(spectrum.density(0.999 / tp))
        .isGreaterThan(spectrum.density(1.001 / tp));
    assertThat(shape.withPeak(0, tp).hm0()).isZero();
  }

  @Test
  void wrongKeysListTheRightOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SpectrumShape.named("JONSWAP").create(Map.of("h13", 3.0, "tp", 8.0)))
        .withMessageContaining("h13 t13 [gamma], or hm0 tp [gamma]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SpectrumShape.named("johnswap"))
        .withMessageContaining("wallops");
  }
}
