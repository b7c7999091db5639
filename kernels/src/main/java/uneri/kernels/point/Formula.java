package uneri.kernels.point;

import static uneri.kernels.PhysicsPackage.ST4;
import static uneri.kernels.PhysicsPackage.WAM3;
import static uneri.kernels.PhysicsPackage.WAM4;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import uneri.kernels.Physics;
import uneri.kernels.PhysicsPackage;
import uneri.kernels.SpectralGrid;
import uneri.kernels.Term;

/**
 * The list of source terms, in the order of evaluation. Each has an OpenCL file and function of the
 * same name. Wind input comes first, because the stress is found from the rates so far.
 */
@SuppressWarnings("ImmutableEnumChecker") // a constructor reference and an unmodifiable list
public enum Formula {
  INPUT_SNYDER(Term.WIND_INPUT, InputSnyder::new, WAM3),
  SWELL_ARDHUIN(Term.WIND_INPUT, SwellArdhuin::new, ST4),
  INPUT_JANSSEN(Term.WIND_INPUT, InputJanssen::new, WAM4, ST4),
  GROWTH_CAVALERI(Term.LINEAR_GROWTH, GrowthCavaleri::new, WAM3, WAM4, ST4),
  WHITECAPPING_KOMEN(Term.WHITECAPPING, WhitecappingKomen::new, WAM3),
  WHITECAPPING_JANSSEN(Term.WHITECAPPING, WhitecappingJanssen::new, WAM4),
  WHITECAPPING_ARDHUIN(Term.WHITECAPPING, WhitecappingArdhuin::new, ST4),
  QUADRUPLETS_DIA(Term.QUADRUPLETS, QuadrupletsDia::new, WAM3, WAM4, ST4),
  FRICTION_JONSWAP(Term.BOTTOM_FRICTION, FrictionJonswap::new, WAM3, WAM4, ST4);

  private final Term process;
  private final BiFunction<SpectralGrid, Physics, SourceTerm> twin;
  private final List<PhysicsPackage> packages;

  Formula(
      Term process,
      BiFunction<SpectralGrid, Physics, SourceTerm> twin,
      PhysicsPackage... packages) {
    this.process = process;
    this.twin = twin;
    this.packages = List.of(packages);
  }

  /** The formulas that a case uses. */
  public static List<Formula> of(Physics physics) {
    return Arrays.stream(values())
        .filter(formula -> formula.packages.contains(physics.family()))
        .filter(formula -> physics.has(formula.process))
        .toList();
  }

  public Term process() {
    return process;
  }

  /** The name of its OpenCL file and function. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  SourceTerm create(SpectralGrid spectrum, Physics physics) {
    return twin.apply(spectrum, physics);
  }
}
