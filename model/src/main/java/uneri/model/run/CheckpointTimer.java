package uneri.model.run;

import java.time.Duration;
import uneri.model.plan.Plan;
import uneri.model.plan.Schedule;

/** Says when to save: at set spans of model time, or else whenever enough work is at stake. */
final class CheckpointTimer {
  private static final long LEAST_WAIT_NANOS = Duration.ofSeconds(30).toNanos();

  /** By the wall clock, saving takes at most one part in this many of the run. */
  private static final int WORK_PER_SAVE = 30;

  private final Plan plan;
  private long asked;
  private long next = System.nanoTime() + LEAST_WAIT_NANOS;

  CheckpointTimer(Plan plan) {
    this.plan = plan;
  }

  boolean isDue(long steps) {
    Duration span = plan.output().checkpoint();
    asked = System.nanoTime();
    if (steps == plan.schedule().steps()) {
      return false;
    }
    return span == null ? asked - next >= 0 : spans(steps, span) > spans(steps - 1, span);
  }

  /** To be called when the checkpoint that was due has been written. */
  void restart() {
    long now = System.nanoTime();
    next = now + Math.max(LEAST_WAIT_NANOS, WORK_PER_SAVE * (now - asked));
  }

  private long spans(long steps, Duration span) {
    Schedule schedule = plan.schedule();
    return Duration.between(schedule.start(), schedule.time(steps)).toSeconds() / span.toSeconds();
  }
}
