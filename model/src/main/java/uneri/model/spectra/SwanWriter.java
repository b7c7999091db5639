package uneri.model.spectra;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import uneri.kernels.SpectralGrid;

/** Writes station spectra as a SWAN spectral file, one time after another. */
public final class SwanWriter implements AutoCloseable {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd.HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** The table entry of a spectrum's highest bin. */
  private static final int FULL_SCALE = 99_999;

  private static final int COLUMN_WIDTH = 6;

  /** A sea whose highest density is less, in m2/Hz/rad, is flat. */
  private static final double FLAT = 1e-12;

  private final Path path;
  private final Writer out;
  private final SpectralGrid grid;

  /** The model's directions by ascending bearing, the only order that SWAN accepts. */
  private final List<Integer> order;

  private SwanWriter(Path path, Writer out, SpectralGrid grid) {
    this.path = path;
    this.out = out;
    this.grid = grid;
    order =
        IntStream.range(0, grid.directions())
            .boxed()
            .sorted(Comparator.comparingDouble(this::bearing))
            .toList();
  }

  public static SwanWriter create(
      Path path, SpectralGrid grid, boolean spherical, List<Location> stations) {
    try {
      var writer = new SwanWriter(path, Files.newBufferedWriter(path), grid);
      writer.header(spherical, stations);
      return writer;
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private double bearing(int direction) {
    return Compass.bearingFrom(grid.direction(direction));
  }

  private void header(boolean spherical, List<Location> stations) {
    line("SWAN   1");
    line("$ Written by Uneri; times are UTC");
    line("TIME\n     1");
    line("%s\n%6d", spherical ? "LONLAT" : "LOCATIONS", stations.size());
    stations.forEach(station -> line("%14.6f %14.6f", station.x(), station.y()));
    line("AFREQ\n%6d", grid.frequencies());
    IntStream.range(0, grid.frequencies()).forEach(band -> line("%12.7f", grid.frequency(band)));
    line("NDIR\n%6d", grid.directions());
    order.forEach(direction -> line("%12.5f", bearing(direction)));
    line("QUANT\n     1\nVaDens\nm2/Hz/degr\n   -99");
  }

  /** Adds a time, with one spectrum for each station. */
  public void write(Instant time, List<StationSpectrum> spectra) {
    line("%s", TIME.format(time));
    spectra.forEach(spectrum -> table(spectrum.density()));
  }

  private void table(float[] density) {
    double highest =
        IntStream.range(0, density.length).mapToDouble(i -> density[i]).max().orElse(0);
    if (!(highest > FLAT)) {
      line(Double.isNaN(highest) ? "NODATA" : "ZERO");
      return;
    }
    line("FACTOR\n%18.8E", Math.toRadians(highest) / FULL_SCALE);
    for (int band = 0; band < grid.frequencies(); band++) {
      var row = new StringBuilder();
      for (int direction : order) {
        double share = Math.max(0, density[grid.bin(band, direction)]) / highest;
        String entry = Long.toString(Math.round(share * FULL_SCALE));
        row.append(" ".repeat(COLUMN_WIDTH - entry.length())).append(entry);
      }
      line("%s", row);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void line(String format, Object... values) {
    try {
      out.append(String.format(Locale.ROOT, format, values)).append('\n');
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private static UncheckedIOException failure(Path path, IOException cause) {
    return new UncheckedIOException("cannot write " + path + ": " + cause.getMessage(), cause);
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw failure(path, e);
    }
  }
}
