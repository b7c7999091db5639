package uneri.kernels.point;

import uneri.kernels.Constant;
import uneri.kernels.Physics;
import uneri.kernels.SpectralGrid;
import uneri.kernels.scheme.DepthTables.Row;

/** Whitecapping of Komen et al. (1984). */
final class WhitecappingKomen implements SourceTerm {
  private final float strength;
  private final float developedSteepness;

  WhitecappingKomen(SpectralGrid unused, Physics physics) {
    strength = (float) (2 * Math.PI * physics.get(Constant.KOMEN_COEFFICIENT));
    developedSteepness = (float) physics.get(Constant.KOMEN_STEEPNESS);
  }

  @Override
  public void add(Sea sea) {
    float steepness = sea.variance * sea.meanWavenumber * sea.meanWavenumber / developedSteepness;
    float scale = strength * sea.meanFrequency * steepness * steepness / sea.meanWavenumber;
    for (int f = 0; f < sea.active; f++) {
      sea.decay[f] += scale * sea.table(Row.WAVENUMBER, f);
    }
  }
}
