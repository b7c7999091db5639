package uneri.model.plan;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/**
 * When one grid's steps end. Ticks are the times at which stations are read: the start, each {@code
 * tick} after it, and the end. Every time follows from a step's number alone, so a resumed run
 * meets the same ones.
 *
 * @param stepsInRest how many steps lead from the last whole tick to the end, if those differ
 * @param ticksPerFrame how many ticks lie between the times of the fields
 */
public record Schedule(
    Instant start,
    Instant end,
    Duration tick,
    int stepsPerTick,
    int stepsInRest,
    int ticksPerFrame) {

  /** The longest steps, up to {@code longestStep} seconds, that meet every tick. */
  static Schedule of(
      Instant start, Instant end, Duration tick, Duration frame, double longestStep) {
    long tickSeconds = tick.toSeconds();
    int steps = parts((double) tickSeconds, longestStep);
    double rest = Duration.between(start, end).toSeconds() % tickSeconds;
    int stepsInRest = parts(rest, (double) tickSeconds / steps);
    return new Schedule(
        start,
        end,
        tick,
        steps,
        stepsInRest,
        (int) Math.min(Integer.MAX_VALUE, frame.dividedBy(tick)));
  }

  /** The same ticks, with each step divided into equal ones of at most {@code longestStep}. */
  Schedule divided(double longestStep) {
    int parts = parts(step(), longestStep);
    return new Schedule(
        start,
        end,
        tick,
        Math.multiplyExact(stepsPerTick, parts),
        stepsInRest * parts,
        ticksPerFrame);
  }

  private static int parts(double span, double longest) {
    return (int) Math.ceil(span / longest * (1 - 1e-12));
  }

  /** The length of the steps between whole ticks, s. */
  public double step() {
    return (double) tick.toSeconds() / stepsPerTick;
  }

  public long steps() {
    return regularSteps() + stepsInRest;
  }

  /** The length of the step that has this number, counted from 1, s. */
  public double length(long step) {
    return step <= regularSteps() ? step() : (double) rest() / stepsInRest;
  }

  /** The time after this many steps. */
  public Instant time(long steps) {
    long ticks = Math.min(steps, regularSteps()) / stepsPerTick;
    double seconds = (steps - ticks * stepsPerTick) * length(steps);
    return start.plus(tick.multipliedBy(ticks)).plusNanos(Math.round(seconds * 1e6) * 1000);
  }

  /** How many ticks have been reached after this many steps, counting the start. */
  public int ticksAfter(long steps) {
    return steps == steps() ? ticks() : (int) (steps / stepsPerTick) + 1;
  }

  public boolean endsOnTick(long steps) {
    return steps % stepsPerTick == 0 || steps == steps();
  }

  public int ticks() {
    return wholeTicks() + (stepsInRest > 0 ? 2 : 1);
  }

  public Instant tickTime(int index) {
    return index > wholeTicks() ? end : start.plus(tick.multipliedBy(index));
  }

  /** Whether the fields are written at a tick. */
  public boolean isFrame(int tickIndex) {
    return tickIndex % ticksPerFrame == 0 || tickIndex == ticks() - 1;
  }

  /** The times at which the fields are written. */
  public List<Instant> frameTimes() {
    return IntStream.range(0, ticks()).filter(this::isFrame).mapToObj(this::tickTime).toList();
  }

  private int wholeTicks() {
    return (int) (seconds() / tick.toSeconds());
  }

  private long regularSteps() {
    return (long) wholeTicks() * stepsPerTick;
  }

  private long rest() {
    return seconds() % tick.toSeconds();
  }

  private long seconds() {
    return end.getEpochSecond() - start.getEpochSecond();
  }
}
