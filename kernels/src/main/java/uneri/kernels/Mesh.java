package uneri.kernels;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sea points of a lattice. Land and all that lies outside absorb waves. Every array has one
 * entry for each point.
 *
 * @param nodes each point's node number, {@code row * columns + column}, ascending
 * @param depth m; a point at zero or less is dry until {@link Solver#setDepth} floods it
 * @param eastTransmission the share of energy that passes, either way, between a point and its
 *     eastern neighbour
 * @param northTransmission the same for its northern neighbour
 */
public record Mesh(
    Lattice lattice,
    int[] nodes,
    float[] depth,
    float[] eastTransmission,
    float[] northTransmission,
    Boundary boundary) {

  /** The nodes whose depth is positive, with no obstruction and no incoming waves. */
  public static Mesh of(Lattice lattice, float[] depthAtNodes) {
    int[] nodes =
        IntStream.range(0, depthAtNodes.length).filter(n -> depthAtNodes[n] > 0).toArray();
    float[] depth = new float[nodes.length];
    for (int point = 0; point < nodes.length; point++) {
      depth[point] = depthAtNodes[nodes[point]];
    }
    float[] open = new float[nodes.length];
    Arrays.fill(open, 1);
    return new Mesh(lattice, nodes, depth, open, open, Boundary.NONE);
  }

  public Mesh withBoundary(Boundary incoming) {
    return new Mesh(lattice, nodes, depth, eastTransmission, northTransmission, incoming);
  }

  public Mesh withTransmission(float[] east, float[] north) {
    return new Mesh(lattice, nodes, depth, east, north, boundary);
  }

  public int points() {
    return nodes.length;
  }

  public int column(int point) {
    return nodes[point] % lattice.columns();
  }

  public int row(int point) {
    return nodes[point] / lattice.columns();
  }

  /** The point at a node, or -1 on land and outside the lattice. */
  public int pointAt(int column, int row) {
    int x = lattice.periodicX() ? Math.floorMod(column, lattice.columns()) : column;
    int y = lattice.periodicY() ? Math.floorMod(row, lattice.rows()) : row;
    if (x < 0 || x >= lattice.columns() || y < 0 || y >= lattice.rows()) {
      return -1;
    }
    return Math.max(-1, Arrays.binarySearch(nodes, y * lattice.columns() + x));
  }
}
