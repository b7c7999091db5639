package uneri.waves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;

/** Compares with figures as they are printed. */
public final class CheckValues {
  private CheckValues() {}

  /** Each value must round to the corresponding one of the space-separated figures. */
  public static void assertPrinted(String figures, double... values) {
    String[] printed = figures.strip().split("\\s+");
    assertThat(values).hasSameSizeAs(printed);
    for (int i = 0; i < values.length; i++) {
      BigDecimal figure = new BigDecimal(printed[i]);
      assertThat(values[i])
          .as("figure %d of %s", i + 1, figures)
          .isCloseTo(figure.doubleValue(), within(0.5001 * figure.ulp().doubleValue()));
    }
  }
}
