package uneri.model.grid;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A bathymetry file: NetCDF, an ESRI ASCII grid or XYZ text.
 *
 * @param variable in NetCDF; null to look for it
 * @param positive null to detect it
 */
public record BedFile(Path path, @Nullable String variable, @Nullable Positive positive) {
  public static BedFile of(Path path) {
    return new BedFile(path, null, null);
  }
}
