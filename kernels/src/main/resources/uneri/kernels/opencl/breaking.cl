// Depth-induced breaking (Battjes and Janssen 1978): the rate of decay, 1/s, at the end of a step.
// Breaking is too fast and too non-linear to linearise, so the step is solved backwards in time.
INLINE float breaking_decay(const Sea *sea, float seconds) {
  float highest = BREAKER_INDEX * sea->depth;
  float fullness = 8 * sea->variance / (highest * highest);  // (Hrms / Hmax)^2
  float frequency = 2 * BREAKING_COEFFICIENT * sea->mean_frequency;
  float cycles = frequency * seconds;
  if (!(fullness > 0.04f)) {
    return 0;
  }
  if (fullness >= 1 + cycles) {
    return frequency * 2 * fullness / (1 + sqrt(1 + 4 * cycles * fullness));
  }
  // Bisection on the logarithm of the fraction of breaking waves.
  float low = -26;
  float high = -1e-3f;
  float fraction = 0;
  float remaining = 1;
  for (int pass = 0; pass < BREAKING_PASSES; pass++) {
    float middle = 0.5f * (low + high);
    fraction = exp(middle);
    remaining = (fraction - 1) / middle;
    if (remaining + cycles * fraction > fullness) {
      high = middle;
    } else {
      low = middle;
    }
  }
  return frequency * fraction / remaining;
}
