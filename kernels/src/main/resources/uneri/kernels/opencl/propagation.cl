// Moves one band of frequencies across the grid. A band holds [point][direction][lane].
// Fluxes are energy times group speed times cell width, which conserves energy on the sphere and
// makes steady shoaling exact. A missing neighbour is the point itself, with nothing flowing in.

#define BAND_ROW(band, point, d) ((band) + ((size_t)(point) * DIRECTIONS + (d)) * BAND + ITEM_LANE)

INLINE lanes group_speed_at(GRID_PARAMETERS, int point, int first) {
  size_t table = (size_t)LINK(point, LINK_LEVEL) * TABLE_COUNT + TABLE_GROUP_SPEED;
  return LOAD(tables + table * TABLE_ROW + first + ITEM_LANE);
}

INLINE lanes carrier_at(GRID_PARAMETERS, int point, int first) {
  return group_speed_at(GRID, point, first) * GEOMETRY(point, GEOMETRY_WIDTH);
}

// Prescribed points keep their spectra, and dry ones have none.
INLINE bool hold_still(GRID_PARAMETERS, __global const float *from, __global float *to, int point) {
  int role = LINK(point, LINK_ROLE);
  if (role != ROLE_SEA) {
    EACH_DIRECTION(d) {
      GLOBAL_LANES(BAND_ROW(to, point, d)) =
          role == ROLE_DRY ? (lanes)0.0f : LOAD(BAND_ROW(from, point, d));
    }
  }
  return role != ROLE_SEA;
}

#if !THIRD_ORDER

INLINE lanes inflow(GRID_PARAMETERS, int point, int side, int first) {
  return carrier_at(GRID, LINK(point, side), first) *
         (GEOMETRY(point, GEOMETRY_TRANSMISSION + side) / GEOMETRY(point, GEOMETRY_WIDTH));
}

// First-order upwind along both axes at once.
__kernel void propagate(GRID_PARAMETERS, __global const float *restrict from,
                        __global float *restrict to, int first, float seconds) {
  int point = ITEM_POINT;
  if (point >= points || hold_still(GRID, from, to, point)) {
    return;
  }
  float per_width = seconds / GEOMETRY(point, GEOMETRY_WIDTH);
  float per_height = seconds / GEOMETRY(point, GEOMETRY_HEIGHT);
  lanes speed = group_speed_at(GRID, point, first);
  lanes out_x = speed * per_width;
  lanes out_y = speed * per_height;
  lanes from_west = inflow(GRID, point, LINK_WEST, first) * per_width;
  lanes from_east = inflow(GRID, point, LINK_EAST, first) * per_width;
  lanes from_south = inflow(GRID, point, LINK_SOUTH, first) * per_height;
  lanes from_north = inflow(GRID, point, LINK_NORTH, first) * per_height;
  int west = LINK(point, LINK_WEST);
  int east = LINK(point, LINK_EAST);
  int south = LINK(point, LINK_SOUTH);
  int north = LINK(point, LINK_NORTH);
  UNROLLED EACH_DIRECTION(d) {
    bool eastward = COSINE[d] > 0;
    bool northward = SINE[d] > 0;
    lanes here = LOAD(BAND_ROW(from, point, d));
    lanes in_x = (eastward ? from_west : from_east) * LOAD(BAND_ROW(from, eastward ? west : east, d));
    lanes in_y =
        (northward ? from_south : from_north) * LOAD(BAND_ROW(from, northward ? south : north, d));
    GLOBAL_LANES(BAND_ROW(to, point, d)) = here + ALONG_AXIS[d] * (in_x - out_x * here) +
                                           ALONG_AXIS[DIRECTIONS + d] * (in_y - out_y * here);
  }
}

#else

// Third order along one axis (0 is x, 1 is y), with diffusion against the garden-sprinkler effect.
__kernel void propagate(GRID_PARAMETERS, __global const float *restrict from,
                        __global float *restrict to, int first, float seconds, int axis) {
  int point = ITEM_POINT;
  if (point >= points || hold_still(GRID, from, to, point)) {
    return;
  }
  float width = GEOMETRY(point, GEOMETRY_WIDTH);
  float per_length = seconds / (axis == 0 ? width : GEOMETRY(point, GEOMETRY_HEIGHT));
  float per_width = 1.0f / width;
  for (int backward = 0; backward < 2; backward++) {
    int up_side = 2 * axis + backward;
    int down_side = up_side ^ 1;
    int up = LINK(point, up_side);
    int far = LINK(up, up_side);
    int down = LINK(point, down_side);
    float up_open = GEOMETRY(point, GEOMETRY_TRANSMISSION + up_side);
    float down_open = GEOMETRY(point, GEOMETRY_TRANSMISSION + down_side);
    lanes far_carrier = carrier_at(GRID, far, first);
    lanes up_carrier = carrier_at(GRID, up, first);
    lanes carrier = carrier_at(GRID, point, first);
    lanes down_carrier = carrier_at(GRID, down, first);
    lanes up_speed = group_speed_at(GRID, up, first);
    lanes speed = group_speed_at(GRID, point, first);
    lanes up_slowness = 1.0f / up_speed;
    lanes slowness = 1.0f / speed;
    EACH_DIRECTION(d) {
      if (((axis == 0 ? COSINE[d] : SINE[d]) > 0) == backward) {
        continue;
      }
      float scale = ALONG_AXIS[axis * DIRECTIONS + d] * per_length;
      float diffusion = SMOOTHING[axis * DIRECTIONS + d] * per_length;
      float taken = scale + 2 * diffusion;
      lanes energy = LOAD(BAND_ROW(from, point, d));
      lanes upwind = up_carrier * LOAD(BAND_ROW(from, up, d));
      lanes here = carrier * energy;
      lanes far_rise = upwind - far_carrier * LOAD(BAND_ROW(from, far, d));
      lanes rise = here - upwind;
      lanes next_rise = down_carrier * LOAD(BAND_ROW(from, down, d)) - here;
      lanes in = scale * upwind - diffusion * rise +
                 quickest_excess(far_rise, rise, scale * up_speed, (lanes)scale, up_slowness - taken);
      lanes out = scale * here - diffusion * down_open * next_rise +
                  quickest_excess(rise, next_rise, scale * speed, (lanes)scale, slowness - taken);
      GLOBAL_LANES(BAND_ROW(to, point, d)) = positive(energy + (up_open * in - out) * per_width);
    }
  }
}

#endif
