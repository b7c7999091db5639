package uneri.kernels.point;

import uneri.kernels.Constant;
import uneri.kernels.Physics;
import uneri.kernels.SpectralGrid;
import uneri.kernels.scheme.DepthTables.Row;

/** Bottom friction of JONSWAP (Hasselmann et al. 1973). */
final class FrictionJonswap implements SourceTerm {
  private final float coefficient;

  FrictionJonswap(SpectralGrid unused, Physics physics) {
    coefficient = (float) physics.get(Constant.FRICTION_COEFFICIENT);
  }

  @Override
  public void add(Sea sea) {
    for (int f = 0; f < sea.active; f++) {
      sea.decay[f] += coefficient * sea.table(Row.BED_MOTION, f);
    }
  }
}
