package uneri.model.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ScheduleTest {
  private static final Instant START = Instant.parse("2022-09-16T00:00:00Z");

  @Property(tries = 200, seed = "7")
  void stepsMeetEveryTickAndTheEndOnAllGrids(
      @ForAll @IntRange(min = 600, max = 9000) int seconds,
      @ForAll @IntRange(min = 100, max = 600) int tick,
      @ForAll @IntRange(min = 50, max = 900) int longest,
      @ForAll @IntRange(min = 1, max = 4) int parts) {
    Instant end = START.plusSeconds(seconds);
    Schedule outer =
        Schedule.of(START, end, Duration.ofSeconds(tick), Duration.ofSeconds(2L * tick), longest);
    Schedule nest = outer.divided(outer.step() / parts);
    assertThat(nest.steps()).isEqualTo(outer.steps() * parts);
    List<Instant> ticks = new ArrayList<>(List.of(START));
    double elapsed = 0;
    for (long step = 1; step <= outer.steps(); step++) {
      assertThat(outer.length(step)).isPositive().isLessThanOrEqualTo(longest);
      elapsed += outer.length(step);
      assertThat(Duration.between(outer.time(step), nest.time(step * parts)).abs())
          .isLessThan(Duration.ofMillis(1));
      if (outer.endsOnTick(step)) {
        ticks.add(outer.time(step));
      }
      assertThat(outer.ticksAfter(step)).isEqualTo(ticks.size());
    }
    assertThat(elapsed).isCloseTo(seconds, within(1e-6));
    assertThat(ticks)
        .isEqualTo(IntStream.range(0, outer.ticks()).mapToObj(outer::tickTime).toList());
    assertThat(outer.frameTimes()).startsWith(START).endsWith(end).isSubsetOf(ticks);
  }
}
