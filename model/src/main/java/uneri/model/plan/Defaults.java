package uneri.model.plan;

import uneri.kernels.Numerics;
import uneri.kernels.Numerics.Propagation;
import uneri.kernels.physics.PhysicsPackage;

/** What a case gets where it names no package or scheme: the best for typhoons. */
final class Defaults {
  /**
   * st4 with drag that stops rising in hurricane winds, and the bottom friction of Zijlema et al.
   * (2012); docs/validation.md has the evidence.
   */
  static final NamedPhysics PHYSICS =
      new NamedPhysics(
          "typhoon",
          PhysicsPackage.ST4
              .physics()
              .with("drag_limit", 0.003)
              .with("friction_coefficient", 0.038));

  static final Numerics NUMERICS = Numerics.of(Propagation.THIRD_ORDER);

  private Defaults() {}
}
