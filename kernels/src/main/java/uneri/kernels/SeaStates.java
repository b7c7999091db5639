package uneri.kernels;

/** A snapshot of every parameter at every point, safe to hand to another thread. */
public interface SeaStates {
  float get(Parameter parameter, int point);
}
