package uneri.kernels.point;

import static uneri.kernels.Nature.GRAVITY;
import static uneri.kernels.Nature.KARMAN;

import uneri.kernels.Constant;
import uneri.kernels.Physics;
import uneri.kernels.scheme.Definitions;

/** The friction velocity under the present wind. */
final class Drag {
  private static final int PASSES = 5;
  private static final float LEAST_WIND = 0.01f;
  private static final float LOG_HEIGHT = (float) Math.log(10);

  private final boolean coupled;
  private final float rootLimit;
  private final float logCharnockLength;
  private final float logRoughnessLimit;
  private final float stressLimit;
  private final float stressRatioLimit;

  /** The drag coefficient's terms in wind speed, constant first. */
  private final double[] polynomial;

  /** A law whose stress peaks holds that stress in stronger winds. */
  private final float peakWind;

  Drag(Physics physics) {
    coupled = physics.coupled();
    rootLimit = (float) Math.sqrt(Math.min(physics.get(Constant.DRAG_LIMIT), 1));
    logCharnockLength = coupled ? (float) Math.log(physics.get(Constant.CHARNOCK) / GRAVITY) : 0;
    logRoughnessLimit = coupled ? (float) Math.log(physics.get(Constant.ROUGHNESS_LIMIT)) : 0;
    stressLimit = coupled ? (float) physics.get(Constant.WAVE_STRESS_LIMIT) : 0;
    stressRatioLimit = coupled ? (float) physics.get(Constant.WAVE_STRESS_RATIO_LIMIT) : 0;
    polynomial =
        switch (physics.drag()) {
          case WU -> new double[] {0.8e-3, 0.065e-3, 0};
          case HWANG -> new double[] {0.8058e-3, 0.0967e-3, -0.0016e-3};
          case ZIJLEMA -> new double[] {0.55e-3, 2.97e-3 / 31.5, -1.49e-3 / (31.5 * 31.5)};
        };
    double root = Math.sqrt(9 * polynomial[1] * polynomial[1] - 32 * polynomial[0] * polynomial[2]);
    peakWind =
        polynomial[2] < 0
            ? (float) ((3 * polynomial[1] + root) / (-8 * polynomial[2]))
            : Float.MAX_VALUE;
  }

  void define(Definitions definitions) {
    definitions
        .integer("FRICTION_PASSES", PASSES)
        .number("LEAST_WIND", LEAST_WIND)
        .number("ROOT_DRAG_LIMIT", rootLimit)
        .number("LOG_CHARNOCK_LENGTH", logCharnockLength)
        .number("LOG_ROUGHNESS_LIMIT", logRoughnessLimit)
        .number("DRAG_PEAK_WIND", peakWind)
        .table("DRAG_POLYNOMIAL", polynomial.length, i -> polynomial[i]);
  }

  /** The limit depends on the wind alone, and applies at once when that drops. */
  void limitWaveStress(Sea sea) {
    if (coupled) {
      float waveless = coupledFriction(Math.max(sea.windSpeed, LEAST_WIND), 0);
      sea.waveStressLimit = Math.min(stressLimit, stressRatioLimit * waveless * waveless);
      sea.waveStress = Math.min(sea.waveStress, sea.waveStressLimit);
    }
  }

  void findFriction(Sea sea) {
    if (coupled) {
      float wind = Math.max(sea.windSpeed, LEAST_WIND);
      sea.frictionVelocity = coupledFriction(wind, sea.waveStress);
      sea.logRoughness = LOG_HEIGHT - KARMAN * wind / sea.frictionVelocity;
    } else {
      double wind = Math.min(sea.windSpeed, peakWind);
      double drag = polynomial[0] + wind * (polynomial[1] + wind * polynomial[2]);
      sea.frictionVelocity = Math.min((float) (Math.sqrt(drag) * wind), rootLimit * sea.windSpeed);
    }
  }

  /**
   * Janssen (1991): Charnock's roughness grows with the share of the stress that the waves bear.
   * Newton's method runs on the logarithm of the turbulent stress, which keeps that stress
   * positive.
   */
  private float coupledFriction(float wind, float waveStress) {
    double logTurbulent = Math.log((0.8e-3 + 0.065e-3 * wind) * wind * wind);
    double friction = 0;
    for (int pass = 0; pass < PASSES; pass++) {
      double turbulent = Math.exp(logTurbulent);
      double stress = turbulent + waveStress;
      double logStress = Math.log(stress);
      double logCharnock = logCharnockLength + logStress;
      boolean limited = logCharnock > logRoughnessLimit;
      double logRoughness =
          Math.min(logCharnock, logRoughnessLimit) + 0.5 * (logStress - logTurbulent);
      double profile = Math.max(LOG_HEIGHT - logRoughness, 3);
      friction = Math.sqrt(stress);
      double slope = 0.5 + turbulent / stress * (0.5 * profile - (limited ? 0.5 : 1.5));
      logTurbulent =
          Math.max(logTurbulent - (profile - KARMAN * wind / friction) / slope, logStress - 12);
    }
    return Math.min((float) friction, rootLimit * wind);
  }
}
