package uneri.kernels;

import java.util.Locale;

/** Every physical constant that a case may set, with its meaning, bounds and published values. */
public enum Constant {
  DRAG_LIMIT("largest drag coefficient", "", 5e-4, Value.NONE, Value.all(Value.NONE)),
  ROUGHNESS_LIMIT(
      "largest roughness length before wave stress",
      "m",
      1e-5,
      Value.NONE,
      Value.coupled(Value.NONE, Value.NONE)),
  WAVE_STRESS_LIMIT(
      "largest wave-supported stress", "m2/s2", 0.01, Value.NONE, Value.coupled(2.2361, 2.2361)),
  WAVE_STRESS_RATIO_LIMIT(
      "largest wave-supported stress over the stress without waves",
      "",
      0.01,
      Value.NONE,
      Value.coupled(1, 1)),
  CHARNOCK("Charnock parameter without waves", "", 0.001, 0.05, Value.coupled(0.0095, 0.0095)),
  LINEAR_GROWTH_COEFFICIENT("strength of linear growth", "", 0, 1000, Value.all(80)),
  SNYDER_COEFFICIENT("strength of Snyder's input", "", 0, 2, Value.wam3(0.25)),
  SNYDER_WIND_RATIO("effective wind over friction velocity", "", 10, 50, Value.wam3(28)),
  BETA_MAX("Miles's growth parameter", "", 0, 4, Value.coupled(1.2, 1.43)),
  WAVE_AGE_SHIFT(
      "shift of inverse wave age for gustiness", "", 0, 0.05, Value.coupled(0.011, 0.006)),
  SHELTERING(
      "share of the longer waves' stress hidden from shorter ones",
      "",
      0,
      1,
      Value.coupled(0, 0.3)),
  TAIL_SHELTERING(
      "the same among waves above the highest frequency", "", 0, 1, Value.coupled(0, 1)),
  SWELL_FRICTION("scale of turbulent swell damping", "", 0, 5, Value.st4(0.66)),
  SWELL_WIND_ALIGNED(
      "change of swell friction with a following wind", "", -0.2, 0.2, Value.st4(-0.018)),
  SWELL_WIND_ISOTROPIC("change of swell friction with any wind", "", 0, 0.2, Value.st4(0.022)),
  SWELL_REYNOLDS(
      "Reynolds number at which the air over swell turns turbulent", "", 0, 1e7, Value.st4(1.5e5)),
  SWELL_REYNOLDS_WIDTH("width of that transition", "", 1, 1e7, Value.st4(3.6e5)),
  SWELL_VISCOUS("scale of viscous swell damping", "", 0, 5, Value.st4(1.2)),
  SWELL_ROUGHNESS_RATIO("roughness under swell over that under wind", "", 1e-3, 1, Value.st4(0.04)),
  KOMEN_COEFFICIENT("strength of Komen's whitecapping", "", 0, 1e-3, Value.wam3(2.36e-5)),
  KOMEN_STEEPNESS("squared mean steepness of a developed sea", "", 1e-4, 0.1, Value.wam3(3.02e-3)),
  JANSSEN_COEFFICIENT("strength of cycle 4 whitecapping", "", 0, 20, Value.wam4(2.1)),
  JANSSEN_DELTA("its share that is quadratic in wavenumber", "", 0, 1, Value.wam4(0.6)),
  SATURATION_COEFFICIENT("strength of saturation breaking", "", 0, 1e-3, Value.st4(2.2e-5)),
  SATURATION_THRESHOLD("saturation above which waves break", "", 1e-4, 1e-2, Value.st4(9e-4)),
  SATURATION_ISOTROPY("share of breaking that ignores direction", "", 0, 1, Value.st4(0.3)),
  SATURATION_WINDOW(
      "half-width of the sector that sets saturation", "degree", 0, 90, Value.st4(80)),
  CUMULATIVE_COEFFICIENT(
      "strength of the wiping of short waves by long breakers", "", 0, 5, Value.st4(0.403)),
  CUMULATIVE_BANDS(
      "frequency bands, at a factor of 1.1, between a breaker and what it wipes",
      "",
      1,
      20,
      Value.st4(5)),
  DIA_COEFFICIENT("strength of four-wave transfer", "", 0, 1e8, new Value(2.78e7, 2.78e7, 2.5e7)),
  DIA_LAMBDA("relative frequency offset in the quadruplet", "", 0.1, 0.3, Value.all(0.25)),
  FRICTION_COEFFICIENT("JONSWAP bottom friction", "m2/s3", 0, 1, Value.all(0.067)),
  BREAKING_COEFFICIENT("strength of depth-induced breaking", "", 0, 5, Value.all(1)),
  BREAKER_INDEX("highest wave over depth", "", 0.3, 1.5, Value.all(0.73)),
  CUTOFF_MEAN("cut-off over mean frequency", "", 1.5, 100, Value.all(2.5)),
  CUTOFF_WIND("cut-off over Pierson-Moskowitz frequency", "", 0, 100, Value.all(4)),
  TAIL_POWER("exponent of the fall above the cut-off", "", 3.5, 6, new Value(4.5, 5, 5));

  private final String meaning;
  private final String unit;
  private final double least;
  private final double most;

  @SuppressWarnings("ImmutableEnumChecker") // a record of doubles
  private final Value published;

  Constant(String meaning, String unit, double least, double most, Value published) {
    this.meaning = meaning;
    this.unit = unit;
    this.least = least;
    this.most = most;
    this.published = published;
  }

  /** The key under {@code [physics]} in a case. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }

  /** Empty for a pure number. */
  public String unit() {
    return unit;
  }

  public double least() {
    return least;
  }

  /** Infinity for a limit that may be lifted. */
  public double most() {
    return most;
  }

  public boolean appliesTo(PhysicsPackage physics) {
    return !Double.isNaN(published(physics));
  }

  /** Infinity for a lifted limit; NaN where the package has no such constant. */
  public double published(PhysicsPackage physics) {
    return switch (physics) {
      case WAM3 -> published.wam3();
      case WAM4 -> published.wam4();
      case ST4 -> published.st4();
    };
  }

  private record Value(double wam3, double wam4, double st4) {
    static final double NONE = Double.POSITIVE_INFINITY;

    static Value all(double value) {
      return new Value(value, value, value);
    }

    static Value coupled(double wam4, double st4) {
      return new Value(Double.NaN, wam4, st4);
    }

    static Value wam3(double value) {
      return new Value(value, Double.NaN, Double.NaN);
    }

    static Value wam4(double value) {
      return new Value(Double.NaN, value, Double.NaN);
    }

    static Value st4(double value) {
      return new Value(Double.NaN, Double.NaN, value);
    }
  }
}
