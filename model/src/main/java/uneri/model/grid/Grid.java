package uneri.model.grid;

import uneri.kernels.Lattice;

/**
 * Regular nodes, numbered row by row from the south-west corner. Longitudes rise without a jump, so
 * a grid across the date line runs past 180.
 *
 * @param spherical whether coordinates are longitude and latitude in degrees rather than metres
 */
public record Grid(
    boolean spherical,
    double west,
    double south,
    double stepX,
    double stepY,
    int columns,
    int rows) {

  public int nodes() {
    return columns * rows;
  }

  public double x(int column) {
    return west + column * stepX;
  }

  public double y(int row) {
    return south + row * stepY;
  }

  public Lattice lattice() {
    return new Lattice(columns, rows, spherical, stepX, stepY, south, false, false);
  }
}
