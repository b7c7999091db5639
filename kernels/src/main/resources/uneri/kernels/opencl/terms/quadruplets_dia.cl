// Four-wave transfer by the discrete interaction approximation (Hasselmann et al. 1985).
// Each bin exchanges with an upper and a lower partner, in two mirror images. The partners lie
// between bins; interpolation is first in frequency, then in direction. The exchange is gathered
// rather than scattered, so no two lanes write to one place.

// A row's value `offset` frequencies away, which is zero below the grid.
INLINE lanes away(__local const float *row, int f, int offset) {
  if (offset >= 0) {
    return SHIFTED(row + f + offset);
  }
  return INDEX(f) >= (float)-offset ? SHIFTED(row + f + offset) : (lanes)0.0f;
}

// Linear interpolation between two neighbouring frequencies, counted upwards (sense 1) or back.
INLINE lanes between(__local const float *row, int f, int sense, int offset, float share) {
  return (1 - share) * away(row, f, sense * offset) + share * away(row, f, sense * (offset + 1));
}

INLINE lanes partner(__local const float *field, int f, int d, int sense, int mirror, int offset,
                     float share, int turn, float turn_share) {
  __local const float *near = field + around(d + sense * mirror * turn) * ROW;
  __local const float *far = field + around(d + sense * mirror * (turn + 1)) * ROW;
  return (1 - turn_share) * between(near, f, sense, offset, share) +
         turn_share * between(far, f, sense, offset, share);
}

#define UPPER(field, sense, mirror) \
  partner(field, f, d, sense, mirror, UPPER_OFFSET, UPPER_SHARE, UPPER_TURN, UPPER_TURN_SHARE)
#define LOWER(field, sense, mirror) \
  partner(field, f, d, sense, -(mirror), LOWER_OFFSET, LOWER_SHARE, LOWER_TURN, LOWER_TURN_SHARE)

INLINE void quadruplets_dia(__local Workspace *w, Sea *sea) {
  float x = larger(0.75f * sea->mean_wavenumber * sea->depth, 0.5f);
  float shallowness = x > 12 ? 1 : 1 + 5.5f / x * (1 - 0.833f * x) * exp(-1.25f * x);
  SYNC();
  ACROSS(f, sea->active - LOWER_OFFSET) {
    lanes coupling = shallowness * CONSTANT(DIA_COUPLING + f);
    UNROLLED EACH_DIRECTION(d) {
      lanes centre = ENERGY(f, d);
      lanes weighted = coupling * centre;
      lanes pairs = 0.0f;
      lanes sum = 0.0f;
      _Pragma("unroll") for (int image = 0; image < 2; image++) {
        lanes upper = UPPER(w->energy, 1, 1 - 2 * image);
        lanes lower = LOWER(w->energy, 1, 1 - 2 * image);
        lanes pair = UPPER_FACTOR * upper + LOWER_FACTOR * lower;
        lanes bracket = centre * pair - 2 * UPPER_FACTOR * LOWER_FACTOR * upper * lower;
        SCRATCH(image, f, d) = weighted * bracket;
        pairs += pair;
        sum += bracket;
      }
      // The centre loses twice the exchange, linearised here about its present energy.
      if (f < sea->active) {
        lanes curvature = centre * pairs;
        RATE(f, d) -= 2 * coupling * (sum + curvature);
        SOURCE(f, d) += 2 * weighted * curvature;
      }
    }
  }
  SYNC();
  ACROSS(f, sea->active) {
    UNROLLED EACH_DIRECTION(d) {
      SOURCE(f, d) += UPPER(w->scratch[0], -1, 1) + UPPER(w->scratch[1], -1, -1) +
                      LOWER(w->scratch[0], -1, 1) + LOWER(w->scratch[1], -1, -1);
    }
  }
  SYNC();
}
