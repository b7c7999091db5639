package uneri.waves;

import static java.lang.Math.abs;

import java.math.BigDecimal;
import java.math.MathContext;

/** Argument checks whose messages can be shown to a user. Each refuses NaN. */
@Internal
public final class Checks {
  private Checks() {}

  public static double positive(String name, double value) {
    return check(value > 0 && Double.isFinite(value), name, "greater than 0", value);
  }

  public static double nonNegative(String name, double value) {
    return check(value >= 0 && Double.isFinite(value), name, "0 or more", value);
  }

  public static double finite(String name, double value) {
    return check(Double.isFinite(value), name, "a finite number", value);
  }

  /** Both ends are allowed. */
  public static double between(String name, double value, double lowest, double highest) {
    if (value >= lowest && value <= highest) {
      return value;
    }
    return check(false, name, "from " + brief(lowest) + " to " + brief(highest), value);
  }

  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** A number for a message: at most five significant digits, whatever the locale. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(5)).stripTrailingZeros();
    return abs(value) < 1e-6 || abs(value) >= 1e9 ? rounded.toString() : rounded.toPlainString();
  }

  private static double check(boolean holds, String name, String range, double value) {
    if (!holds) {
      throw new IllegalArgumentException(name + " must be " + range + ", not " + brief(value));
    }
    return value;
  }
}
