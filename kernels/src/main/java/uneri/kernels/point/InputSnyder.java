package uneri.kernels.point;

import static uneri.kernels.Nature.DENSITY_RATIO;

import uneri.kernels.Constant;
import uneri.kernels.Physics;
import uneri.kernels.SpectralGrid;
import uneri.kernels.scheme.DepthTables.Row;

/** Wind input of Snyder et al. (1981), scaled by the friction velocity (Komen et al. 1984). */
final class InputSnyder implements SourceTerm {
  private final float windRatio;
  private final float[] scale;

  InputSnyder(SpectralGrid spectrum, Physics physics) {
    windRatio = (float) physics.get(Constant.SNYDER_WIND_RATIO);
    double strength = physics.get(Constant.SNYDER_COEFFICIENT) * DENSITY_RATIO * 2 * Math.PI;
    scale =
        Bins.table(spectrum.bins(), i -> strength * spectrum.frequency(i / spectrum.directions()));
  }

  @Override
  public void add(Sea sea) {
    float[] forcing = sea.scratch[0];
    for (int f = 0; f < sea.active; f++) {
      sea.bins.fill(forcing, f, windRatio * sea.frictionVelocity * sea.table(Row.SLOWNESS, f));
    }
    int count = sea.activeBins();
    for (int i = 0; i < count; i++) {
      sea.rate[i] += scale[i] * Math.max(forcing[i] * sea.windCosine[i] - 1, 0);
    }
  }
}
