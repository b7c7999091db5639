package uneri.validation.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uneri.kernels.backend.BackendOptions.Kind;
import uneri.model.Case;
import uneri.model.Hindcast;
import uneri.testing.SharedData;
import uneri.validation.reference.FieldComparison.Difference;

/** Whole hindcasts from the reference's own beds and winds, against WAVEWATCH III's fields. */
class TyphoonReferenceTest {
  private static final String DEEP_OCEAN =
      """
      time = { start = 2000-01-01T00:00:00Z, end = 2000-01-03T00:00:00Z }
      grid = { west = 125, east = 145, south = 18, north = 38, step = 0.2, depth = 5000 }
      output = { interval = "6h" }
      """;

  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({
    "ideal, wam3, first-order, 0.05",
    "japan, wam3, first-order, 0.05",
    "japan, st4, third-order, 0.08"
  })
  void matches(String typhoon, String physics, String scheme, double tolerance) {
    Path folder = Reference.path("typhoon_" + typhoon);
    Reference.open(Kind.OPENCL).close();
    Case sea =
        typhoon.equals("ideal")
            ? Case.parse(DEEP_OCEAN)
            : Case.read(SharedData.inProject("benchmarks/typhoon-japan.toml"))
                .with("grid.bathymetry", folder.resolve("bathymetry.nc").toString())
                .with("grid.variable", "elevation");
    Hindcast.of(
            sea.with("wind.file", folder.resolve("wind.nc").toString())
                .with("physics.package", physics)
                .with("numerics.propagation", scheme))
        .run(out);

    FieldComparison comparison =
        FieldComparison.of(
            out.resolve("fields.nc"), folder.resolve("fields_" + physics + ".nc"), 1);
    assertThat(comparison.frames())
        .hasSize(8)
        .allSatisfy(frame -> assertThat(frame.difference().rms()).isLessThan(tolerance));
    assertThat(comparison.whole().peakError()).isCloseTo(0, within(tolerance));
  }

  /** The two packages' published peaks in deep water are 16.78 and 14.71 m. */
  @Test
  void comparisonSeesADifferenceAndRefusesAnotherGrid() {
    Path wam3 = Reference.path("typhoon_ideal/fields_wam3.nc");
    Difference difference =
        FieldComparison.of(wam3, Reference.path("typhoon_ideal/fields_st4.nc"), 1).whole();
    assertThat(difference.peakError()).isCloseTo(16.78 / 14.71 - 1, within(0.001));
    assertThat(difference.rms()).isGreaterThan(0.08);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> FieldComparison.of(wam3, Reference.path("typhoon_japan/fields_wam3.nc"), 1))
        .withMessageContaining("different grids");
  }
}
