// The end of a global step at one point: each band's last propagation pass, turning, then the
// source terms. The spectrum is read from global memory once and written once.
__kernel void advance_point(POINT_PARAMETERS, PER_BAND(__global const float *, from),
                            PER_BAND(float, pass_seconds), PER_BAND(int, axis), float seconds,
                            float elapsed) {
  __local Workspace workspace;
  __local Workspace *w = &workspace;
  int point = OWNED_POINT;
  ACROSS(f, PADDED) {
    Pass pass = {OF_BAND(from, f), true, 0, w->energy, point, f, OF_BAND(pass_seconds, f), OF_BAND(axis, f)};
    take_pass(GRID, &pass);
  }
  float owed = MEMORY(point, MEMORY_OWED) + seconds;
  float patience = MEMORY(point, MEMORY_PATIENCE);
  Sea sea;
  load_point(w, &sea, POINT, point);

  // Where little happens, turning and sources wait and then catch up in one step.
  bool free = LINK(point, LINK_ROLE) == ROLE_SEA;
  bool due = free && (owed + seconds > patience || sea.wind_speed >= BREEZE_WIND);
  if (due) {
    patience = min(MOST_STEPS_OWED * seconds, turn(w, &sea, &GEOMETRY(point, 0), owed));
  }
  find_means(w, &sea);
  if (HAS_SOURCES && due) {
    patience = min(patience, integrate_sources(w, &sea, owed));
  }

  store_point(w, &sea, POINT, point);
  if (LEADER) {
    MEMORY(point, MEMORY_OWED) = free && !due ? owed : 0;
    MEMORY(point, MEMORY_PATIENCE) = patience;
    if (sea.variance > MEMORY(point, MEMORY_HIGHEST_VARIANCE)) {
      MEMORY(point, MEMORY_HIGHEST_VARIANCE) = sea.variance;
      MEMORY(point, MEMORY_HIGHEST_TIME) = elapsed;
    }
  }
}
