package uneri.waves.growth;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;
import static uneri.waves.Constants.GRAVITY;

import java.util.ArrayList;
import java.util.List;
import uneri.waves.linear.LinearWave;

/**
 * Bretschneider's (1954) growth in shallow water, in the form of the Shore Protection Manual (1973,
 * 1977).
 *
 * @param depth of the flat bed, m
 */
public record ShallowWaterGrowth(double depth) implements GrowthCurve {
  private static final double FRICTION_FACTOR = 0.01;
  private static final int STEPS = 1000;

  public ShallowWaterGrowth {
    positive("depth", depth);
  }

  @Override
  public SignificantWave grow(double windSpeed, double fetch) {
    double length = square(positive("wind", windSpeed)) / GRAVITY;
    double scaledFetch = fetch / length;
    double a = tanh(0.530 * pow(depth / length, 0.75));
    double b = tanh(0.833 * pow(depth / length, 0.375));
    return new SignificantWave(
        length * 0.283 * a * tanh(0.0125 * pow(scaledFetch, 0.42) / a),
        2 * PI * windSpeed / GRAVITY * 1.20 * b * tanh(0.077 * pow(scaledFetch, 0.25) / b));
  }

  @Override
  public double groupSpeed(double period) {
    return LinearWave.ofPeriod(period, depth).groupSpeed();
  }

  /** The limit is said to be depth once the bed allows less than 5 % more growth. */
  @Override
  public WindSea estimate(double windSpeed, double fetch, double duration) {
    WindSea sea = GrowthCurve.super.estimate(windSpeed, fetch, duration);
    double height = sea.wave().height();
    boolean capped =
        height > 0.95 * grow(windSpeed, Double.POSITIVE_INFINITY).height()
            && height < 0.95 * GrowthLaw.SMB.grow(windSpeed, sea.effectiveFetch()).height();
    return capped
        ? new WindSea(sea.wave(), WindSea.Limit.DEPTH, sea.effectiveFetch(), sea.minimumDuration())
        : sea;
  }

  /** Bretschneider's T1/3 in s from the deep-water height in m. */
  public static double periodFromHeight(double height) {
    return 3.86 * sqrt(nonNegative("height", height));
  }

  /**
   * Marches SMB growth and Bretschneider and Reid's (1954) friction over a plane slope. Breaking is
   * not included.
   *
   * @return the local wave after each of 1000 equal steps
   */
  public static List<SignificantWave> overSlope(
      double windSpeed, double fetch, double upwindDepth, double downwindDepth) {
    positive("wind", windSpeed);
    positive("the upwind depth", upwindDepth);
    positive("depth", downwindDepth);
    double step = positive("fetch", fetch) / STEPS;
    List<SignificantWave> waves = new ArrayList<>();
    double deepHeight = 0;
    for (int i = 0; i < STEPS; i++) {
      double depth = upwindDepth + (downwindDepth - upwindDepth) * (i + 0.5) / STEPS;
      double reached = GrowthLaw.SMB.equivalentFetch(windSpeed, deepHeight);
      deepHeight = GrowthLaw.SMB.grow(windSpeed, reached + step).height();
      double period = periodFromHeight(deepHeight);
      LinearWave wave = LinearWave.ofPeriod(period, depth);
      double bedMotion = pow(wave.shoalingCoefficient() / sinh(wave.relativeDepth()), 3);
      double friction =
          64 * pow(PI, 3) / 3 * FRICTION_FACTOR * bedMotion / square(GRAVITY * square(period));
      deepHeight /= 1 + friction * deepHeight * step;
      waves.add(
          new SignificantWave(
              wave.shoalingCoefficient() * deepHeight, periodFromHeight(deepHeight)));
    }
    return List.copyOf(waves);
  }
}
