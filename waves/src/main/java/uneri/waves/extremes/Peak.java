package uneri.waves.extremes;

import static uneri.waves.Checks.between;
import static uneri.waves.Checks.nonNegative;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import uneri.waves.climate.CalendarMeans;
import uneri.waves.climate.HeightSeries;

/** The highest significant height, in m, of a storm or of a year. */
public record Peak(Instant time, double height) {
  /**
   * The peak of each storm. A storm is over once no record has been above the threshold for longer
   * than the separation, so a lull or a short gap does not split it.
   */
  public static List<Peak> ofStorms(HeightSeries series, double threshold, Duration separation) {
    nonNegative("the threshold", threshold);
    List<Peak> peaks = new ArrayList<>();
    Instant lastAbove = series.time(0);
    for (int i = 0; i < series.size(); i++) {
      if (series.height(i) > threshold) {
        Peak record = new Peak(series.time(i), series.height(i));
        boolean unbroken =
            i > 0
                && series.height(i - 1) > threshold
                && Duration.between(lastAbove, record.time).toSeconds() <= series.duration(i - 1);
        if (peaks.isEmpty() || (!unbroken && record.time.isAfter(lastAbove.plus(separation)))) {
          peaks.add(record);
        } else if (record.height > peaks.get(peaks.size() - 1).height) {
          peaks.set(peaks.size() - 1, record);
        }
        lastAbove = record.time;
      }
    }
    return List.copyOf(peaks);
  }

  /** The maximum of each calendar year that has data for at least this share of its time. */
  public static List<Peak> ofYears(HeightSeries series, ZoneId zone, double coverage) {
    between("coverage", coverage, 0, 1);
    CalendarMeans calendar = new CalendarMeans(series, zone);
    return calendar
        .years()
        .mapToObj(calendar::year)
        .filter(year -> year.peak() >= 0 && year.dataReturn() >= coverage)
        .map(year -> new Peak(series.time(year.peak()), year.maximum()))
        .toList();
  }
}
