package uneri.model.plan;

import uneri.kernels.Problem;
import uneri.model.grid.Domain;

/**
 * One grid of a run.
 *
 * @param name empty for the outer grid
 * @param parent the index of the grid that feeds its boundary; -1 for the outer grid
 */
public record GridPlan(String name, int parent, Domain domain, Problem problem, Schedule schedule) {
  /** What messages call it. */
  public String label() {
    return name.isEmpty() ? "the grid" : "nest " + name;
  }
}
