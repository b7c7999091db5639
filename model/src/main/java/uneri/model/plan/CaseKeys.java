package uneri.model.plan;

import java.util.List;
import uneri.model.settings.Key;
import uneri.model.settings.Kinds;
import uneri.model.settings.Schema;
import uneri.model.settings.Table;

/** Every table of a case. Each key is stated once, in the class of its table. */
public final class CaseKeys {
  /** The newest version of the case format. */
  static final int FORMAT_VERSION = 1;

  static final Key<Integer> FORMAT =
      Key.of("format", Kinds.count(1, FORMAT_VERSION), "version of the case format")
          .orElse(FORMAT_VERSION);
  public static final Key<String> TITLE =
      Key.of("title", Kinds.TEXT, "heading of the report and the files")
          .otherwise("the storm's name");
  public static final Table TOP = Table.once("", "", List.of(FORMAT, TITLE));

  public static final Schema SCHEMA =
      new Schema(
          List.of(
              TOP,
              StormKeys.TABLE,
              TimeKeys.TABLE,
              GridKeys.TABLE,
              GridKeys.NESTS,
              StationKeys.TABLE,
              OutputKeys.TABLE,
              WindKeys.TABLE,
              GridKeys.SURVEYS,
              WaterKeys.TABLE,
              BoundaryKeys.TABLE,
              SpectrumKeys.TABLE,
              NumericsKeys.TABLE,
              PhysicsKeys.TABLE));

  private CaseKeys() {}

  /**
   * Whether a setting, named as {@code --set} names it, can change the values that a run writes.
   */
  public static boolean decidesResults(String path) {
    String key = path.substring(path.lastIndexOf('.') + 1);
    return !path.equals(OutputKeys.TABLE.path(OutputKeys.CHECKPOINT.name()))
        && !path.equals(NumericsKeys.TABLE.path(NumericsKeys.KERNEL_SHAPE.name()))
        && StationKeys.OBSERVATIONS.stream().noneMatch(observed -> observed.name().equals(key));
  }
}
