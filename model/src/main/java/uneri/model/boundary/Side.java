package uneri.model.boundary;

import uneri.kernels.Lattice;
import uneri.kernels.Mesh;

/** An edge of a grid. */
public enum Side {
  WEST,
  EAST,
  SOUTH,
  NORTH;

  /** Whether a point is on this edge. A grid that closes on itself has no edge there. */
  boolean holds(Mesh mesh, int point) {
    Lattice lattice = mesh.lattice();
    return switch (this) {
      case WEST -> !lattice.periodicX() && mesh.column(point) == 0;
      case EAST -> !lattice.periodicX() && mesh.column(point) == lattice.columns() - 1;
      case SOUTH -> !lattice.periodicY() && mesh.row(point) == 0;
      case NORTH -> !lattice.periodicY() && mesh.row(point) == lattice.rows() - 1;
    };
  }
}
