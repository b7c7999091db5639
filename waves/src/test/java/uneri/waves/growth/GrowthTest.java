package uneri.waves.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static uneri.waves.CheckValues.assertPrinted;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowthTest {
  @ParameterizedTest
  @CsvSource({
    "SMB, 10, 50, 1.202 4.365 5.180", "SMB, 20, 100, 3.692 7.600 6.026",
        "SMB, 30, 500, 11.244 13.360 16.88",
    "WILSON, 10, 50, 1.192 4.135 5.770", "WILSON, 20, 100, 3.711 7.035 6.917",
        "WILSON, 30, 500, 11.119 12.699 18.73"
  })
  void fetchLimited(GrowthLaw law, double wind, double kilometres, String figures) {
    WindSea sea = law.estimate(wind, 1000 * kilometres, Double.POSITIVE_INFINITY);
    assertPrinted(figures, sea.wave().height(), sea.wave().period(), sea.minimumDuration() / 3600);
    assertThat(sea.limitedBy()).isEqualTo(WindSea.Limit.FETCH);
  }

  @Test
  void durationLimited() {
    WindSea sea = GrowthLaw.WILSON.estimate(20, 100e3, 6 * 3600);
    assertPrinted(
        "82.28 3.443 6.707", sea.effectiveFetch() / 1000, sea.wave().height(), sea.wave().period());
    assertThat(sea.limitedBy()).isEqualTo(WindSea.Limit.DURATION);
    assertPrinted("2.57", GrowthLaw.WILSON.grow(15, 100e3).height());
  }

  @Test
  void godasProcedure() {
    WindSea sea = new GodaProcedure().estimate(20, 100e3, 6 * 3600);
    assertPrinted(
        "7.270 76.86 3.352 6.594 7.071",
        sea.minimumDuration() / 3600,
        sea.effectiveFetch() / 1000,
        sea.wave().height(),
        sea.wave().period(),
        GodaProcedure.periodFromHeight(sea.wave().height()));
  }

  @Test
  void shallowWater() {
    SignificantWave five = new ShallowWaterGrowth(5).grow(20, 20e3);
    SignificantWave ten = new ShallowWaterGrowth(10).grow(20, 100e3);
    assertPrinted(
        "1.152 4.240 4.142 1.999 5.815",
        five.height(),
        five.period(),
        ShallowWaterGrowth.periodFromHeight(five.height()),
        ten.height(),
        ten.period());
    SignificantWave deep = new ShallowWaterGrowth(1e4).grow(20, 100e3);
    assertPrinted("3.692 7.600", deep.height(), deep.period());
    assertThat(new ShallowWaterGrowth(5).estimate(20, 100e3, 1e6).limitedBy())
        .isEqualTo(WindSea.Limit.DEPTH);
  }

  @ParameterizedTest
  @CsvSource({"20, 45, 5, 1.624", "20, 5, 5, 1.213", "100, 10, 10, 1.980"})
  void marchOverASlope(double kilometres, double start, double end, String height) {
    assertPrinted(
        height, ShallowWaterGrowth.overSlope(20, 1000 * kilometres, start, end).get(999).height());
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 6.277 14.306 27.03 4.082 15.140 23.50",
    "3000, 3.388 18.054 70.97 2.500 15.875 67.24"
  })
  void swellDecays(double kilometres, String figures) {
    SignificantWave source = new SignificantWave(10, 12);
    assertPrinted(
        figures,
        Stream.of(
                Swell.sverdrupMunk(source, 1000 * kilometres),
                Swell.bretschneider(source, 500e3, 1000 * kilometres))
            .flatMapToDouble(
                swell ->
                    DoubleStream.of(
                        swell.wave().height(), swell.wave().period(), swell.travelTime() / 3600))
            .toArray());
  }

  @Property(tries = 60, seed = "1")
  void theInversesReturnTheFetch(
      @ForAll GrowthLaw law,
      @ForAll @DoubleRange(min = 5, max = 80) double wind,
      @ForAll @DoubleRange(min = 10, max = 2e6) double fetch) {
    assertThat(law.equivalentFetch(wind, law.grow(wind, fetch).height()))
        .isCloseTo(fetch, withinPercentage(1e-6));
    assertThat(law.minimumFetch(wind, law.minimumDuration(wind, fetch)))
        .isCloseTo(fetch, withinPercentage(1e-6));
  }

  @Test
  void calmAndSaturatedSeas() {
    assertThat(GrowthLaw.SMB.grow(0, 1e5).height()).isZero();
    assertThat(GrowthLaw.WILSON.equivalentFetch(10, 5)).isInfinite();
  }
}
