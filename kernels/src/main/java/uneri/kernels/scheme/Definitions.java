package uneri.kernels.scheme;

import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;

/** The compile-time constants that specialise the OpenCL sources, as OpenCL C. */
public final class Definitions {
  private final StringBuilder text = new StringBuilder();

  public Definitions macro(String name, String body) {
    text.append("#define ").append(name).append(' ').append(body).append('\n');
    return this;
  }

  public Definitions integer(String name, int value) {
    return macro(name, "(" + value + ")");
  }

  public Definitions flag(String name, boolean value) {
    return integer(name, value ? 1 : 0);
  }

  public Definitions number(String name, double value) {
    return macro(name, "(" + literal(value) + ")");
  }

  /** Defines {@code PREFIX_NAME} as each constant's ordinal, and {@code PREFIX_COUNT}. */
  public Definitions columns(String prefix, Enum<?>[] columns) {
    for (Enum<?> column : columns) {
      integer(prefix + "_" + column.name(), column.ordinal());
    }
    return integer(prefix + "_COUNT", columns.length);
  }

  public Definitions table(String name, int length, IntToDoubleFunction entry) {
    StringJoiner values = new StringJoiner(", ", "{", "};\n");
    for (int i = 0; i < length; i++) {
      values.add(literal(entry.applyAsDouble(i)));
    }
    text.append("__constant float ").append(name).append("[] = ").append(values);
    return this;
  }

  private static String literal(double value) {
    return Float.toHexString(Math.min((float) value, Float.MAX_VALUE)) + "f";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
