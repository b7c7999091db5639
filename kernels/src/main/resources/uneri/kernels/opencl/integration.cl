// All that happens within one sea point in a global step: turning, then the source terms, in as
// many semi-implicit steps as this point needs. The host defines ADD_TERMS from the case's physics.

// The longest step in which no bin changes by more than it is allowed.
INLINE float accurate_step(__local Workspace *w, const Sea *sea) {
  OVER_FREQUENCY(largest_of, peak_action, f, AT(w->highest, f) / TABLE(TABLE_ACTION_TO_ENERGY, f));
  ACROSS(f, PADDED) {
    lanes fastest = 0.0f;
    if (f < sea->active) {
      lanes decay = DECAY(f);
      lanes ceiling = SOURCE_TOLERANCE * TABLE(TABLE_LIMIT, f);
      lanes floor = SOURCE_TOLERANCE * at_least(PEAK_CHANGE * peak_action * TABLE(TABLE_ACTION_TO_ENERGY, f),
                                                TABLE(TABLE_LEAST_CHANGE, f));
      EACH_DIRECTION(d) {
        lanes energy = ENERGY(f, d);
        lanes rate = RATE(f, d) - decay;
        lanes tendency = SOURCE(f, d) + rate * energy;
        rate = at_most(rate, (lanes)0.0f);
        lanes allowed = at_most(at_least(SOURCE_TOLERANCE * RELATIVE_CHANGE * energy, floor), ceiling);
        SOURCE(f, d) = tendency;
        RATE(f, d) = rate;
        fastest = at_least(fastest, at_least(tendency, -tendency) / allowed + rate);
      }
    }
    AT(w->partial, f) = INDEX(f) < (float)sea->active ? fastest : (lanes)0.0f;
  }
  return 1 / larger(largest_of(w->partial, PADDED), 1e-9f);
}

// Applies the tendencies and the negative rates that accurate_step left.
INLINE void apply_step(__local Workspace *w, const Sea *sea, float seconds) {
  float kept = HAS_DEPTH_BREAKING ? 1 / (1 + seconds * breaking_decay(sea, seconds)) : 1;
  ACROSS(f, sea->active) {
    lanes limit = LIMIT_SCALE * TABLE(TABLE_LIMIT, f);
    EACH_DIRECTION(d) {
      lanes change = SOURCE(f, d) * seconds / (1.0f - seconds * RATE(f, d));
      change = at_most(at_least(change, -limit), limit);
      ENERGY(f, d) = positive((ENERGY(f, d) + change) * kept - LEAST_ENERGY);
    }
  }
}

INLINE int frequencies_below_cutoff(const Sea *sea) {
  if (!HAS_TAIL) {
    return FREQUENCIES;
  }
  float index = log(cutoff_frequency(sea) / LOWEST_FREQUENCY) / LOG_FACTOR;
  return clamp((int)(index + 1.001f), 2, FREQUENCIES);
}

INLINE void integrate_sources(__local Workspace *w, Sea *sea, float seconds) {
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
}

__kernel void advance_point(POINT_PARAMETERS, float seconds, float elapsed) {
  __local Workspace workspace;
  __local Workspace *w = &workspace;
  int point = OWNED_POINT;
  int role = LINK(point, LINK_ROLE);
  Sea sea;
  load_point(w, &sea, POINT, point);
  if (role == ROLE_SEA) {
    turn(w, &sea, &GEOMETRY(point, 0), seconds);
  }
  find_means(w, &sea);
  if (HAS_SOURCES && role == ROLE_SEA) {
    integrate_sources(w, &sea, seconds);
  }
  store_point(w, &sea, POINT, point);
  if (LEADER && sea.variance > MEMORY(point, MEMORY_HIGHEST_VARIANCE)) {
    MEMORY(point, MEMORY_HIGHEST_VARIANCE) = sea.variance;
    MEMORY(point, MEMORY_HIGHEST_TIME) = elapsed;
  }
}
