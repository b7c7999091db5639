package uneri.waves.climate;

import static java.lang.Math.exp;
import static uneri.waves.Calculus.square;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import uneri.waves.distribution.BretschneiderPeriods;

/** The share of time in each class of 0.5 m of height by 1 s of period. */
public final class ScatterDiagram {
  /** m. */
  public static final double HEIGHT_STEP = 0.5;

  /** s. */
  public static final double PERIOD_STEP = 1;

  private final List<Cell> cells;

  /** A sea state of this significant height and period that lasts so many seconds. */
  public record SeaState(double height, double period, double duration) {}

  /** A class, by its lower bounds, with its seconds of record. */
  public record Cell(double height, double period, double duration) {}

  public ScatterDiagram(List<SeaState> states) {
    Map<Cell, Double> sums =
        new TreeMap<>(Comparator.comparingDouble(Cell::height).thenComparingDouble(Cell::period));
    for (SeaState state : states) {
      sums.merge(
          new Cell(floor(state.height, HEIGHT_STEP), floor(state.period, PERIOD_STEP), 0),
          state.duration,
          Double::sum);
    }
    cells =
        sums.entrySet().stream()
            .map(e -> new Cell(e.getKey().height, e.getKey().period, e.getValue()))
            .toList();
  }

  private static double floor(double value, double step) {
    return step * Math.floor(value / step);
  }

  /** The classes that occur, by height and then period. */
  public List<Cell> cells() {
    return cells;
  }

  /** The seconds of record in the classes that pass a test. */
  public double duration(Predicate<Cell> test) {
    return cells.stream().filter(test).mapToDouble(Cell::duration).sum();
  }

  /**
   * The number of individual waves with heights from one bound to another in these sea states,
   * whose periods are T1/3 (Goda 1975). The states are used as they are, not moved to class
   * midpoints.
   */
  public static double countWaves(List<SeaState> states, double from, double to) {
    double count = 0;
    for (SeaState state : states) {
      if (state.height > 0) {
        double waves = BretschneiderPeriods.SIGNIFICANT_OVER_MEAN * state.duration / state.period;
        count +=
            waves
                * (exp(-2.004 * square(from / state.height))
                    - exp(-2.004 * square(to / state.height)));
      }
    }
    return count;
  }
}
