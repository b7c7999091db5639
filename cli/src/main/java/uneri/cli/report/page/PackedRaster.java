package uneri.cli.report.page;

import com.google.gson.JsonObject;
import java.util.Base64;
import java.util.List;
import uneri.model.grid.Grid;

/** Fields on a grid as whole-number codes in Base64, thinned so that a page stays small. */
final class PackedRaster {
  private PackedRaster() {}

  /**
   * Packs every so many nodes of each frame. The highest code stands for NaN.
   *
   * @param width bytes for each value, 1 or 2
   */
  static JsonObject of(
      Grid grid, List<float[]> frames, int mostNodes, int width, double low, double high) {
    int stride = 1;
    while ((long) count(grid.columns(), stride) * count(grid.rows(), stride) > mostNodes) {
      stride++;
    }
    int columns = count(grid.columns(), stride);
    int rows = count(grid.rows(), stride);
    int none = (1 << (8 * width)) - 1;
    float scale = (float) ((none - 1) / (high - low));
    byte[] codes = new byte[frames.size() * rows * columns * width];
    int at = 0;
    for (float[] frame : frames) {
      for (int row = 0; row < grid.rows(); row += stride) {
        for (int column = 0; column < grid.columns(); column += stride) {
          float value = frame[row * grid.columns() + column];
          int code =
              Float.isNaN(value)
                  ? none
                  : Math.max(0, Math.min(none - 1, (int) ((value - low) * scale + 0.5)));
          if (width == 2) {
            codes[at++] = (byte) (code >> 8);
          }
          codes[at++] = (byte) code;
        }
      }
    }
    JsonObject raster = new JsonObject();
    raster.addProperty("west", grid.west());
    raster.addProperty("south", grid.south());
    raster.addProperty("stepX", grid.stepX() * stride);
    raster.addProperty("stepY", grid.stepY() * stride);
    raster.addProperty("columns", columns);
    raster.addProperty("rows", rows);
    raster.addProperty("width", width);
    raster.addProperty("low", low);
    raster.addProperty("high", high);
    raster.addProperty("codes", Base64.getEncoder().encodeToString(codes));
    return raster;
  }

  private static int count(int nodes, int stride) {
    return (nodes + stride - 1) / stride;
  }
}
