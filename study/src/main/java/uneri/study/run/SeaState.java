package uneri.study.run;

import java.time.Instant;
import java.util.Objects;
import uneri.model.output.Field;

/** The waves of one storm at a station and a time. */
public record SeaState(StormWaves waves, int station, int index) {
  public Instant time() {
    return waves.times().get(index);
  }

  /** One of {@link StormWaves#FIELDS}; NaN where it is undefined, as a period is in a calm. */
  public double get(Field field) {
    return Objects.requireNonNull(waves.stations().get(station).get(field))[index];
  }

  public double hs() {
    return get(Field.HS);
  }

  /** Whether the run ended here, so that higher waves may have followed. */
  public boolean isLast() {
    return index == waves.times().size() - 1;
  }
}
