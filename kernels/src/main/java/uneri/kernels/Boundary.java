package uneri.kernels;

/**
 * Points whose spectra are prescribed, each as a weighted sum of donor spectra.
 *
 * @param donors {@link #DONORS} indices for each point: into the array given to {@link
 *     Solver#aimBoundary(float[][], double)}, or points of the parent grid. Each must be valid,
 *     also where its weight is zero.
 * @param weights one for each entry of {@code donors}
 */
public record Boundary(int[] points, int[] donors, float[] weights) {
  public static final int DONORS = 4;
  public static final Boundary NONE = new Boundary(new int[0], new int[0], new float[0]);
}
