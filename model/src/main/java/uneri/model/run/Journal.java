package uneri.model.run;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Checksum;
import uneri.kernels.Term;
import uneri.model.plan.Plan;
import uneri.model.spectra.StationSpectrum;

/**
 * Every station's sample at every tick, exactly, as big-endian floats: depth, wind, spectrum and
 * any source terms. The stations' files are made from it, so they never hold half a record.
 */
final class Journal implements AutoCloseable {
  static final String NAME = "stations.journal";

  private final FileChannel channel;
  private final int stations;
  private final int bins;
  private final List<Term> terms;
  private final int sampleBytes;

  Journal(Path folder, Plan plan) throws IOException {
    channel = FileChannel.open(folder.resolve(NAME), CREATE, READ, WRITE);
    stations = plan.stations().size();
    bins = plan.spectrum().bins();
    terms = plan.recordedTerms();
    sampleBytes = Float.BYTES * (3 + bins * (1 + terms.size()));
  }

  void write(int tick, List<Sample> samples, Checksum checksum) throws IOException {
    channel.position(offset(tick));
    for (Sample sample : samples) {
      ByteBuffer bytes = ByteBuffer.allocate(sampleBytes);
      StationSpectrum spectrum = sample.spectrum();
      FloatBuffer floats = bytes.asFloatBuffer();
      floats.put((float) spectrum.depth());
      floats.put((float) spectrum.windEast()).put((float) spectrum.windNorth());
      floats.put(spectrum.density());
      sample.terms().values().forEach(floats::put);
      checksum.update(bytes.array());
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    }
  }

  List<Sample> read(int tick, Checksum checksum) throws IOException {
    channel.position(offset(tick));
    List<Sample> samples = new ArrayList<>();
    while (samples.size() < stations) {
      ByteBuffer bytes = ByteBuffer.allocate(sampleBytes);
      while (bytes.hasRemaining()) {
        if (channel.read(bytes) < 0) {
          throw new EOFException(NAME + " is cut short");
        }
      }
      checksum.update(bytes.array());
      FloatBuffer floats = bytes.flip().asFloatBuffer();
      float[] head = take(floats, 3);
      var spectrum = new StationSpectrum(take(floats, bins), head[0], head[1], head[2]);
      Map<Term, float[]> rates = new EnumMap<>(Term.class);
      terms.forEach(term -> rates.put(term, take(floats, bins)));
      samples.add(new Sample(spectrum, rates));
    }
    return samples;
  }

  private static float[] take(FloatBuffer floats, int count) {
    float[] values = new float[count];
    floats.get(values);
    return values;
  }

  private long offset(int tick) {
    return (long) tick * stations * sampleBytes;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
