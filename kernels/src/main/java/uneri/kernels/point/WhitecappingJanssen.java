package uneri.kernels.point;

import uneri.kernels.Constant;
import uneri.kernels.Physics;
import uneri.kernels.SpectralGrid;
import uneri.kernels.scheme.DepthTables.Row;

/** Whitecapping of WAM cycle 4 (Bidlot, Janssen and Abdalla 2007). */
final class WhitecappingJanssen implements SourceTerm {
  private final float strength;
  private final float delta;

  WhitecappingJanssen(SpectralGrid unused, Physics physics) {
    strength = (float) (2 * Math.PI * physics.get(Constant.JANSSEN_COEFFICIENT));
    delta = (float) physics.get(Constant.JANSSEN_DELTA);
  }

  @Override
  public void add(Sea sea) {
    float steepness = sea.variance * sea.meanWavenumber * sea.meanWavenumber;
    float scale = strength * sea.meanFrequency * steepness * steepness;
    for (int f = 0; f < sea.active; f++) {
      float ratio = sea.table(Row.WAVENUMBER, f) / sea.meanWavenumber;
      sea.decay[f] += scale * ratio * (1 - delta + delta * ratio);
    }
  }
}
