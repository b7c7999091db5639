package uneri.kernels;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A package with its active terms and the values of all its constants. */
public record Physics(
    PhysicsPackage family, DragLaw drag, Set<Term> terms, Map<Constant, Double> constants) {

  public Physics {
    Set<Term> ordered = EnumSet.noneOf(Term.class);
    ordered.addAll(terms);
    terms = Collections.unmodifiableSet(ordered);
    constants = Collections.unmodifiableMap(new EnumMap<>(constants));
  }

  /** The package as published. */
  public static Physics of(PhysicsPackage family) {
    Map<Constant, Double> constants = new EnumMap<>(Constant.class);
    for (Constant constant : Constant.values()) {
      if (constant.appliesTo(family)) {
        constants.put(constant, constant.published(family));
      }
    }
    return new Physics(family, DragLaw.WU, EnumSet.allOf(Term.class), constants);
  }

  /** Whether the waves shape the wind stress. */
  public boolean coupled() {
    return family != PhysicsPackage.WAM3;
  }

  public boolean has(Term term) {
    return terms.contains(term);
  }

  public double get(Constant constant) {
    Double value = constants.get(constant);
    if (value == null) {
      throw new IllegalArgumentException(constant.key() + " is not a constant of " + name());
    }
    return value;
  }

  /** Changes a constant, refusing one that the package lacks or a value out of bounds. */
  public Physics with(Constant constant, double value) {
    if (get(constant) == value) {
      return this;
    }
    if (!(value >= constant.least() && value <= constant.most())) {
      String upper = Double.isInfinite(constant.most()) ? "" : " and at most " + constant.most();
      throw new IllegalArgumentException(
          constant.key() + " must be at least " + constant.least() + upper);
    }
    Map<Constant, Double> changed = new EnumMap<>(constants);
    changed.put(constant, value);
    return new Physics(family, drag, terms, changed);
  }

  /** Changes the drag law, which a coupled package refuses. */
  public Physics with(DragLaw law) {
    if (coupled() && law != drag) {
      throw new IllegalArgumentException(
          name() + " takes its drag from the waves; set drag_limit or roughness_limit instead");
    }
    return new Physics(family, law, terms, constants);
  }

  /** Keeps only the given terms. With none, waves only propagate. */
  public Physics only(Set<Term> active) {
    return new Physics(family, drag, active, constants);
  }

  /** The package's name in case files. */
  public String name() {
    return family.name().toLowerCase(Locale.ROOT);
  }
}
