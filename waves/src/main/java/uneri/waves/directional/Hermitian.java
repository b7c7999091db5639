package uneri.waves.directional;

import static java.lang.Math.log;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Holds a Hermitian matrix as the real symmetric [[Re, -Im], [Im, Re]], which has the same algebra
 * with traces and log-determinants doubled.
 */
final class Hermitian {
  private Hermitian() {}

  static RealMatrix zero(int size) {
    return new Array2DRowRealMatrix(2 * size, 2 * size);
  }

  /** Sets one entry and its conjugate. */
  static void set(RealMatrix matrix, int m, int n, double real, double imaginary) {
    int size = matrix.getRowDimension() / 2;
    for (int shift = 0; shift <= size; shift += size) {
      matrix.setEntry(m + shift, n + shift, real);
      matrix.setEntry(n + shift, m + shift, real);
    }
    if (m != n) {
      matrix.setEntry(m + size, n, imaginary);
      matrix.setEntry(n, m + size, imaginary);
      matrix.setEntry(n + size, m, -imaginary);
      matrix.setEntry(m, n + size, -imaginary);
    }
  }

  /** The trace of the complex product. */
  static double trace(RealMatrix a, RealMatrix b) {
    double sum = 0;
    for (int i = 0; i < a.getRowDimension(); i++) {
      for (int j = 0; j < a.getRowDimension(); j++) {
        sum += a.getEntry(i, j) * b.getEntry(j, i);
      }
    }
    return sum / 2;
  }

  /** Empty unless the matrix is positive definite. */
  static Optional<CholeskyDecomposition> factor(RealMatrix matrix) {
    try {
      return Optional.of(new CholeskyDecomposition(matrix, 1e-6, 1e-14));
    } catch (NonPositiveDefiniteMatrixException notDefinite) {
      return Optional.empty();
    }
  }

  static double logDeterminant(CholeskyDecomposition factors) {
    RealMatrix lower = factors.getL();
    return IntStream.range(0, lower.getRowDimension())
        .mapToDouble(i -> log(lower.getEntry(i, i)))
        .sum();
  }
}
