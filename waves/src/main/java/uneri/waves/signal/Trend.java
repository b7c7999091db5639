package uneri.waves.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The mean level that is removed from a record, fitted by least squares. */
public enum Trend {
  CONSTANT,
  LINEAR,
  PARABOLIC;

  /** Subtracts the fit from one part of an array, passing over NaN. */
  void remove(double[] values, int from, int to) {
    // Gram-Schmidt on the valid samples: each power of time in turn, made orthogonal to the last.
    List<double[]> basis = new ArrayList<>();
    double[] part = Arrays.copyOfRange(values, from, to);
    for (int power = 0; power <= ordinal(); power++) {
      double[] shape = new double[part.length];
      for (int i = 0; i < shape.length; i++) {
        double time = (double) i / shape.length - 0.5;
        shape[i] = Double.isNaN(part[i]) ? 0 : power == 0 ? 1 : power == 1 ? time : time * time;
      }
      basis.forEach(earlier -> subtractProjection(shape, earlier));
      subtractProjection(part, shape);
      basis.add(shape);
    }
    System.arraycopy(part, 0, values, from, part.length);
  }

  private static void subtractProjection(double[] values, double[] shape) {
    double product = 0;
    double norm = 0;
    for (int i = 0; i < values.length; i++) {
      product += shape[i] == 0 ? 0 : values[i] * shape[i];
      norm += shape[i] * shape[i];
    }
    for (int i = 0; norm > 0 && i < values.length; i++) {
      values[i] -= product / norm * shape[i];
    }
  }
}
