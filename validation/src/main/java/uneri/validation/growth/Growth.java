package uneri.validation.growth;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How waves grow with one thing, fetch or duration.
 *
 * @param values of that thing, rising, in the unit
 */
public record Growth(
    String name, String unit, double[] values, List<Curve> packages, Curve smb, Curve wilson) {
  /** H1/3 in m and T1/3 in s at each of the values. */
  public record Curve(String name, double[] heights, double[] periods) {}

  public String title() {
    return name + " (" + unit + ")";
  }

  public double last() {
    return values[values.length - 1];
  }

  /** The packages, then the hand methods. */
  public List<Curve> curves() {
    return Stream.concat(packages.stream(), Stream.of(smb, wilson)).toList();
  }

  /** A few indices for a table, each about twice as far as the one before. */
  public int[] landmarks() {
    return IntStream.of(16, 8, 4, 2, 1)
        .map(part -> (values.length - 1) / part)
        .distinct()
        .toArray();
  }
}
