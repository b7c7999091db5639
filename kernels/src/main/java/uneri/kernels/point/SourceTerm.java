package uneri.kernels.point;

import uneri.kernels.scheme.Definitions;

/** The Java twin of an OpenCL term file. It may keep working arrays, so each thread has its own. */
interface SourceTerm {
  /** Adds this term to the sources and rates of the active bins. */
  void add(Sea sea);

  /** Gives the OpenCL twin what it needs beyond the case's constants. */
  default void define(Definitions definitions) {}
}
