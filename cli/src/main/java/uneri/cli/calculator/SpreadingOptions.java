package uneri.cli.calculator;

import static uneri.waves.Checks.between;
import static uneri.waves.Checks.require;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import uneri.waves.growth.SignificantWave;
import uneri.waves.spectrum.CosinePower;
import uneri.waves.spectrum.FrequencySpectrum;
import uneri.waves.spectrum.MitsuyasuSpreading;
import uneri.waves.spectrum.SpectrumSum;
import uneri.waves.spectrum.Spreading;

/** The options that describe directional spreading. */
final class SpreadingOptions {
  private static final double WIND_SEA_S_MAX = 10;

  enum Law {
    MITSUYASU,
    ALTERNATIVE,
    STEEPNESS,
    COS2
  }

  @Option(
      names = "--spreading",
      paramLabel = "NAME",
      description =
          "mitsuyasu (the default); alternative, his other fit, which needs --wind; steepness, with Smax from a wind sea's steepness; or cos2.")
  private @Nullable Law law;

  @Option(
      names = "--smax",
      paramLabel = "X",
      description =
          "Mitsuyasu's s at the peak: 10 for wind sea, 25 or 75 for swell. If not given, it follows from --wind or is 10.")
  private @Nullable Double peakExponent;

  @Option(
      names = "--s",
      paramLabel = "X",
      description = "Use cos^2s spreading with this s at every frequency.")
  private @Nullable Double exponent;

  boolean present() {
    return law != null || peakExponent != null || exponent != null;
  }

  /** The spreading of a sum, in which each system is narrowest at its own peak. */
  Spreading build(SpectrumSum sea, @Nullable Double wind, double refractedToDepth) {
    if (exponent != null) {
      require(
          law == null && peakExponent == null, "--s cannot be combined with --spreading or --smax");
      return new CosinePower(between("--s", exponent, 0, 1e4));
    }
    require(
        peakExponent == null || law == null || law == Law.MITSUYASU,
        "--smax belongs to --spreading mitsuyasu");
    if (law == Law.COS2) {
      return Spreading.cosineSquared();
    }
    List<MitsuyasuSpreading> each =
        sea.parts().stream()
            .map(part -> mitsuyasu(part, wind).refractedTo(refractedToDepth))
            .toList();
    if (each.size() == 1) {
      return each.get(0);
    }
    return (frequency, angle) -> {
      double total = sea.density(frequency);
      return total == 0
          ? each.get(0).density(frequency, angle)
          : IntStream.range(0, each.size())
              .mapToDouble(
                  i ->
                      sea.parts().get(i).density(frequency)
                          / total
                          * each.get(i).density(frequency, angle))
              .sum();
    };
  }

  private MitsuyasuSpreading mitsuyasu(FrequencySpectrum part, @Nullable Double wind) {
    double peak = part.peakFrequency();
    if (law == Law.STEEPNESS) {
      double steepness =
          new SignificantWave(part.hm0(), 1 / (SignificantWave.PEAK_PERIOD_RATIO * peak))
              .steepness();
      return MitsuyasuSpreading.of(MitsuyasuSpreading.sMaxAtSteepness(steepness), peak);
    }
    if (peakExponent != null) {
      return MitsuyasuSpreading.of(between("--smax", peakExponent, 0.01, 1e4), peak);
    }
    if (wind == null) {
      require(law != Law.ALTERNATIVE, "--spreading alternative needs a spectrum given by --wind");
      return MitsuyasuSpreading.of(WIND_SEA_S_MAX, peak);
    }
    return law == Law.ALTERNATIVE
        ? MitsuyasuSpreading.alternativeFit(wind, peak)
        : MitsuyasuSpreading.underWind(wind, peak);
  }
}
