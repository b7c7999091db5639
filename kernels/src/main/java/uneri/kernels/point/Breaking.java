package uneri.kernels.point;

import uneri.kernels.Constant;
import uneri.kernels.Physics;
import uneri.kernels.Term;

/**
 * Depth-induced breaking (Battjes and Janssen 1978). It is too fast and too non-linear to
 * linearise, so its step is solved backwards in time.
 */
final class Breaking {
  static final int PASSES = 16;

  private final float strength;
  private final float breakerIndex;

  Breaking(Physics physics) {
    strength =
        physics.has(Term.DEPTH_BREAKING) ? (float) physics.get(Constant.BREAKING_COEFFICIENT) : 0;
    breakerIndex = (float) physics.get(Constant.BREAKER_INDEX);
  }

  /** The rate of decay at the end of a step, 1/s. */
  float decay(Sea sea, float seconds) {
    float highest = breakerIndex * sea.depth;
    float fullness = 8 * sea.variance / (highest * highest); // (Hrms / Hmax)^2
    float frequency = 2 * strength * sea.meanFrequency;
    float cycles = frequency * seconds;
    if (!(fullness > 0.04f)) {
      return 0;
    }
    if (fullness >= 1 + cycles) {
      return frequency * 2 * fullness / (1 + (float) Math.sqrt(1 + 4 * cycles * fullness));
    }
    // Bisection on the logarithm of the fraction of breaking waves.
    float low = -26;
    float high = -1e-3f;
    float fraction = 0;
    float remaining = 1;
    for (int pass = 0; pass < PASSES; pass++) {
      float middle = 0.5f * (low + high);
      fraction = (float) Math.exp(middle);
      remaining = (fraction - 1) / middle;
      if (remaining + cycles * fraction > fullness) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return frequency * fraction / remaining;
  }
}
