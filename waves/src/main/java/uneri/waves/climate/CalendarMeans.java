package uneri.waves.climate;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A series summed up by calendar month, for means by month, season or year. */
public final class CalendarMeans {
  private final SortedMap<YearMonth, Summary> months = new TreeMap<>();

  /**
   * The heights of some months.
   *
   * @param valid seconds with data
   * @param possible seconds in those months
   * @param integral of height over time, m s
   * @param peak the index in the series of the highest record, or -1 if there is none
   */
  public record Summary(double valid, double possible, double integral, double maximum, int peak) {
    private static final Summary NONE = new Summary(0, 0, 0, Double.NaN, -1);

    public double mean() {
      return integral / valid;
    }

    public double dataReturn() {
      return min(1, valid / possible);
    }

    private Summary plus(Summary other) {
      Summary higher = peak < 0 || other.maximum > maximum ? other : this;
      return new Summary(
          valid + other.valid,
          possible + other.possible,
          integral + other.integral,
          higher.maximum,
          higher.peak);
    }
  }

  /** Months and years begin in the given zone. */
  public CalendarMeans(HeightSeries series, ZoneId zone) {
    double start = (double) series.time(0).getEpochSecond();
    double end =
        series.time(series.size() - 1).getEpochSecond() + series.duration(series.size() - 1);
    int first = series.time(0).atZone(zone).getYear();
    int last = series.time(series.size() - 1).atZone(zone).getYear();
    for (YearMonth month = YearMonth.of(first, 1);
        month.getYear() <= last;
        month = month.plusMonths(1)) {
      double from = max(start, beginning(month, zone));
      double to = min(end, beginning(month.plusMonths(1), zone));
      months.put(month, new Summary(0, max(0, to - from), 0, Double.NaN, -1));
    }
    for (int i = 0; i < series.size(); i++) {
      Summary one =
          new Summary(
              series.duration(i), 0, series.duration(i) * series.height(i), series.height(i), i);
      months.merge(YearMonth.from(series.time(i).atZone(zone)), one, Summary::plus);
    }
  }

  private static double beginning(YearMonth month, ZoneId zone) {
    return (double) month.atDay(1).atStartOfDay(zone).toEpochSecond();
  }

  /** The calendar years that the series touches. */
  public IntStream years() {
    return IntStream.rangeClosed(months.firstKey().getYear(), months.lastKey().getYear());
  }

  /** Its data return is that of the whole year, even if the series begins or ends in it. */
  public Summary year(int year) {
    Summary part = over(month -> month.getYear() == year);
    return new Summary(
        part.valid, 86400.0 * Year.of(year).length(), part.integral, part.maximum, part.peak);
  }

  /** These months of every year, from the start of the series to its end. */
  public Summary months(Month... wanted) {
    return over(month -> List.of(wanted).contains(month.getMonth()));
  }

  private Summary over(Predicate<YearMonth> chosen) {
    return months.entrySet().stream()
        .filter(e -> chosen.test(e.getKey()))
        .map(Map.Entry::getValue)
        .reduce(Summary.NONE, Summary::plus);
  }
}
