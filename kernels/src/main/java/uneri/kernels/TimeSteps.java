package uneri.kernels;

/** The time steps that a problem allows. */
public final class TimeSteps {
  private static final double LONGEST_GLOBAL_STEP = 1200;

  /** Sources and refraction act once in a global step, so waves may cross only a few cells. */
  private static final double CELLS_PER_GLOBAL_STEP = 3;

  private TimeSteps() {}

  /** The longest stable propagation step at the mesh's own depths, s. */
  public static double stabilityLimit(Problem problem) {
    Mesh mesh = problem.mesh();
    Lattice lattice = mesh.lattice();
    Advection advection = new Advection(problem.spectrum(), problem.numerics());
    double frequency = problem.spectrum().lowest();
    double limit = Double.POSITIVE_INFINITY;
    for (int point = 0; point < mesh.points(); point++) {
      double depth = mesh.depth()[point];
      if (depth > 0) {
        double speed = Nature.groupSpeed(frequency, Nature.wavenumber(frequency, depth), depth);
        double width = lattice.width(mesh.row(point));
        limit = Math.min(limit, advection.stableStep(speed, width, lattice.height()));
      }
    }
    return limit;
  }

  /** The global step to take by default, s: a whole fraction of a span that must be met exactly. */
  public static double globalStep(Problem problem, double span) {
    double longest = Math.min(LONGEST_GLOBAL_STEP, CELLS_PER_GLOBAL_STEP * stabilityLimit(problem));
    return span / Math.ceil(span / longest);
  }
}
