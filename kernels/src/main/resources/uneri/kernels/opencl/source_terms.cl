// One process at one point, for output: [frequency][direction], with no cut-off and no limiter.
__kernel void source_term(POINT_PARAMETERS, int point, int process, __global float *result) {
  __local Workspace workspace;
  __local Workspace *w = &workspace;
  Sea sea;
  load_spectrum(w, POINT, point);
  load_point(w, &sea, POINT, point);
  find_means(w, &sea);
  attach_tail(w, &sea, FREQUENCIES);
  limit_wave_stress(&sea);
  sea.active = FREQUENCIES;
  int passes = COUPLED ? SETTLING_PASSES : 0;
  for (int pass = 0; pass <= passes; pass++) {
    find_friction(&sea);
    clear_terms(w, FREQUENCIES);
    ADD_PROCESS(w, &sea, (pass < passes ? PROCESS_WIND_INPUT : process));
  }
  float decay = process == PROCESS_DEPTH_BREAKING ? breaking_decay(&sea, 0) : 0;
  ACROSS(f, FREQUENCIES) {
    EACH_DIRECTION(d) { SOURCE(f, d) += (RATE(f, d) - DECAY(f) - decay) * ENERGY(f, d); }
  }
  SYNC();
  for (int bin = get_local_id(0); bin < FREQUENCIES * DIRECTIONS; bin += get_local_size(0)) {
    result[bin] = w->source[bin % DIRECTIONS * PADDED + bin / DIRECTIONS];
  }
}
