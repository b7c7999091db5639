package uneri.validation.campaign;

import java.nio.file.Path;
import java.util.List;
import uneri.model.input.Line;
import uneri.model.track.Position;
import uneri.validation.observation.ReadOptions;

/**
 * A storm and a station that measured it.
 *
 * @param stormId what selects the storm in the track file
 * @param line where the list names it
 */
public record Pair(
    String storm,
    Path track,
    String stormId,
    String region,
    String station,
    Position position,
    List<Path> observed,
    ReadOptions reading,
    List<String> flags,
    Line line) {

  static final String RECORD_STOPS = "record-stops";
  static final String SINGLE_SAMPLE_PEAK = "single-sample-peak";
  static final List<String> FLAGS = List.of("gap", RECORD_STOPS, SINGLE_SAMPLE_PEAK);

  /** False where the measured peak is only a lower bound, or rests on one doubtful sample. */
  public boolean peakIsSound() {
    return !flags.contains(RECORD_STOPS) && !flags.contains(SINGLE_SAMPLE_PEAK);
  }

  @Override
  public String toString() {
    return storm + " at " + station;
  }
}
