package uneri.waves.distribution;

import static java.lang.Math.PI;
import static java.lang.Math.expm1;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.between;
import static uneri.waves.Checks.positive;
import static uneri.waves.Constants.GRAVITY;

import uneri.waves.Calculus;
import uneri.waves.linear.LinearWave;

/** Goda's (1973) heights in the surf zone: Rayleigh, tapered to zero across the breaker heights. */
public final class SurfZone implements HeightDistribution {
  private static final int STEPS = 200;

  private final Rayleigh unbroken;
  private final double lowestBreaker;
  private final double highestBreaker;
  private final double setUp;
  private final double survivors;

  private SurfZone(Rayleigh unbroken, double period, double depth, double slope, double setUp) {
    this.unbroken = unbroken;
    this.setUp = setUp;
    lowestBreaker = breakerHeight(0.12, period, depth + setUp, slope);
    highestBreaker = breakerHeight(0.18, period, depth + setUp, slope);
    survivors = Calculus.integrate(this::tapered, 0, upperBound());
  }

  /**
   * Carries a deep-water sea up a plane beach to a still-water depth in m, with linear shoaling and
   * the set-up that the radiation stress drives.
   */
  public static SurfZone onBeach(Rayleigh offshore, double period, double depth, double slope) {
    between("slope", slope, 0, 1);
    double start = max(positive("depth", depth), deepWavelength(period) / 2);
    double level = 0;
    double stress = Double.NaN;
    for (int i = 0; ; i++) {
      double here = start * pow(depth / start, (double) i / STEPS);
      LinearWave wave = LinearWave.ofPeriod(period, here + level);
      SurfZone zone =
          new SurfZone(
              new Rayleigh(offshore.rms() * wave.shoalingCoefficient()),
              period,
              here,
              slope,
              level);
      if (i == STEPS) {
        return zone;
      }
      double next =
          zone.expectation(h -> h * h) / 8 * (2 * wave.groupSpeed() / wave.phaseSpeed() - 0.5);
      level -= i == 0 ? 0 : (next - stress) / wave.depth();
      stress = next;
    }
  }

  /** Goda's breaker height in m; the coefficient runs from 0.12 to 0.18 in a random sea. */
  public static double breakerHeight(
      double coefficient, double period, double depth, double slope) {
    double length = deepWavelength(period);
    return coefficient
        * length
        * -expm1(-1.5 * PI * depth / length * (1 + 15 * pow(slope, 4.0 / 3)));
  }

  /** Hunt's (1959) run-up in m of a regular wave that breaks on a smooth slope. */
  public static double huntRunUp(double height, double period, double slope) {
    return slope * sqrt(height * deepWavelength(period));
  }

  private static double deepWavelength(double period) {
    return GRAVITY * square(positive("period", period)) / (2 * PI);
  }

  private double tapered(double height) {
    return unbroken.density(height)
        * max(0, min(1, (highestBreaker - height) / (highestBreaker - lowestBreaker)));
  }

  @Override
  public double density(double height) {
    return tapered(height) / survivors;
  }

  @Override
  public double upperBound() {
    return min(highestBreaker, unbroken.upperBound());
  }

  /** The share of the waves that have broken. */
  public double brokenShare() {
    return max(0, 1 - survivors);
  }

  /** The rise of the mean level, m; negative outside the breakers. */
  public double setUp() {
    return setUp;
  }

  public double lowestBreaker() {
    return lowestBreaker;
  }

  public double highestBreaker() {
    return highestBreaker;
  }
}
