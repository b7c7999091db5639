package uneri.model.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A place as a weighted sum of up to four points.
 *
 * @param x where the values hold, which for a station that was moved is not where it was asked for
 * @param weights all positive; they sum to 1
 */
public record Site(double x, double y, int[] points, float[] weights) {
  /** Bilinear weights over those of the surrounding points that pass a test, if any does. */
  public static Optional<Site> between(Domain domain, double x, double y, IntPredicate usable) {
    double column = domain.grid().column(x);
    double row = domain.grid().row(y);
    int[] points = new int[4];
    double[] shares = new double[4];
    int count = 0;
    for (int corner = 0; corner < 4; corner++) {
      int i = (int) Math.floor(column) + corner % 2;
      int j = (int) Math.floor(row) + corner / 2;
      points[count] = domain.mesh().pointAt(i, j);
      shares[count] = (1 - Math.abs(column - i)) * (1 - Math.abs(row - j));
      if (points[count] >= 0 && shares[count] > 0 && usable.test(points[count])) {
        count++;
      }
    }
    double total = Arrays.stream(shares, 0, count).sum();
    float[] weights = new float[count];
    for (int i = 0; i < count; i++) {
      weights[i] = (float) (shares[i] / total);
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(new Site(x, y, Arrays.copyOf(points, count), weights));
  }

  /** The point with the greatest weight. */
  public int nearest() {
    return points[
        IntStream.range(0, points.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> weights[i]))
            .orElseThrow()];
  }
}
