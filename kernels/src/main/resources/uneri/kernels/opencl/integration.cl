// Integrates the source terms at a point, in as many semi-implicit steps as it needs.
// The host defines ADD_TERMS from the case's physics.

// Sums the terms into tendencies and rates, and chooses a step for them. No bin should
// change by more than its limit, nor the whole by too large a share; but a step that changes the
// whole by very little is accurate whatever single bins ask for.
INLINE float accurate_step(__local Workspace *w, Sea *sea) {
  ACROSS(f, PADDED) {
    lanes fastest = 0.0f;
    lanes unrest = 0.0f;
    if (f < sea->active) {
      lanes decay = DECAY(f);
      lanes per_limit = 1.0f / TABLE(TABLE_LIMIT, f);
      UNROLLED EACH_DIRECTION(d) {
        lanes rate = RATE(f, d) - decay;
        lanes tendency = SOURCE(f, d) + rate * ENERGY(f, d);
        SOURCE(f, d) = tendency;
        RATE(f, d) = rate;
        fastest = at_least(fastest, fabs(tendency) * per_limit + rate);
        unrest += fabs(tendency);
      }
    }
    AT(w->partial, f) = INDEX(f) < (float)sea->active ? fastest : (lanes)0.0f;
    DECAY(f) = INDEX(f) < (float)sea->active ? unrest * CONSTANT(BIN_AREA + f) : (lanes)0.0f;
  }
  float by_bin = 1 / larger(largest_of(w->partial, PADDED), 1e-9f);
  float per_unrest = 1 / larger(sum_of(w->decay, PADDED), 1e-20f);
  float breeze = BREEZE_VARIANCE * clamp(1 - sea->wind_speed / BREEZE_WIND, 0.0f, sea->wind_speed);
  float shortest = SMALL_CHANGE * (sea->variance + breeze) * per_unrest;
  float longest = LARGE_CHANGE * (sea->variance + RIPPLE_VARIANCE) * per_unrest;
  sea->quiet_time = SOURCE_TOLERANCE * min(shortest, longest);
  return SOURCE_TOLERANCE * min(max(by_bin, shortest), longest);
}

// Applies the tendencies and the rates that accurate_step left.
INLINE void apply_step(__local Workspace *w, const Sea *sea, float seconds) {
  float kept = HAS_DEPTH_BREAKING ? 1 / (1 + seconds * breaking_decay(sea, seconds)) : 1;
  float per_second = 1 / seconds;
  ACROSS(f, sea->active) {
    lanes limit = TABLE(TABLE_LIMIT, f);
    EACH_DIRECTION(d) {
      lanes inertia = at_least(per_second - IMPLICITNESS * RATE(f, d), (lanes)(0.5f * per_second));
      lanes change = at_most(at_least(SOURCE(f, d) / inertia, -limit), limit);
      ENERGY(f, d) = positive((ENERGY(f, d) + change) * kept - LEAST_ENERGY);
    }
  }
}

// The highest frequency always belongs to the tail: its four-wave transfer is too one-sided.
INLINE int frequencies_below_cutoff(const Sea *sea) {
  if (!HAS_TAIL) {
    return FREQUENCIES;
  }
  float index = log(cutoff_frequency(sea) / LOWEST_FREQUENCY) / LOG_FACTOR;
  return clamp((int)(index + 1.001f), 2, FREQUENCIES - 1);
}

// Returns the time in which the sea changes too little to matter.
INLINE float integrate_sources(__local Workspace *w, Sea *sea, float seconds) {
  attach_tail(w, sea, FREQUENCIES);
  limit_wave_stress(sea);
  float remaining = seconds;
  while (remaining > 0) {
    if (COUPLED || remaining == seconds) {
      find_friction(sea);
    }
    sea->active = frequencies_below_cutoff(sea);
    clear_terms(w, COUPLED ? FREQUENCIES : sea->active);
    ADD_TERMS(w, sea);
    float wanted = larger(accurate_step(w, sea), MINIMUM_SOURCE_STEP);
    float step = wanted < remaining ? remaining / ceil(remaining / wanted) : remaining;
    apply_step(w, sea, step);
    attach_tail(w, sea, sea->active);
    find_means(w, sea);
    remaining -= step;
  }
  return HAS_DEPTH_BREAKING && breaking_decay(sea, 0) > 0 ? 0 : sea->quiet_time;
}
