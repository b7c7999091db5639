package uneri.testing;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Spoils a sample file in seeded ways, for the property tests of parsers. */
public final class Damage {
  private static final List<String> JUNK =
      List.of("\n", ",", ";", "\"", " ", "-", ".", "0", "9", "1e300", "99999999999", "NaN", "波");

  private Damage() {}

  /** The sample with up to four stretches cut, repeated, overwritten or added. */
  public static byte[] to(byte[] sample, long seed) {
    Random random = new Random(seed);
    byte[] bytes = sample;
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(bytes.length + 1);
      int span = Math.min(random.nextInt(random.nextBoolean() ? 3 : 100), bytes.length - at);
      ByteArrayOutputStream spoiled = new ByteArrayOutputStream();
      spoiled.write(bytes, 0, at);
      int resume = at + span;
      switch (random.nextInt(8)) {
        case 0 -> resume = bytes.length;
        case 1 -> spoiled.write(random.nextInt(256));
        case 2 -> {
          spoiled.write(bytes, at, span);
          resume = at;
        }
        default ->
            spoiled.writeBytes(
                JUNK.get(random.nextInt(JUNK.size())).getBytes(StandardCharsets.UTF_8));
      }
      spoiled.write(bytes, resume, bytes.length - resume);
      bytes = spoiled.toByteArray();
    }
    return bytes;
  }
}
