package uneri.kernels;

/** The time steps that a problem allows. */
public final class TimeSteps {
  private static final double LONGEST_GLOBAL_STEP = 900;

  private TimeSteps() {}

  /** The longest stable propagation step at the mesh's own depths, s. */
  public static double stabilityLimit(Problem problem) {
    Lattice lattice = problem.mesh().lattice();
    double width = Math.min(lattice.width(0), lattice.width(lattice.rows() - 1));
    double fastest = 1.2 * 9.806 / (4 * Math.PI * problem.spectrum().lowest());
    return 1 / (fastest * Math.hypot(1 / width, 1 / lattice.height()));
  }

  /** The global step to take by default, s: a whole fraction of a span that must be met exactly. */
  public static double globalStep(Problem problem, double span) {
    return span / Math.ceil(span / Math.min(LONGEST_GLOBAL_STEP, 3 * stabilityLimit(problem)));
  }
}
