package uneri.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;

/** Runs programs that a machine may lack. The test is then skipped, or fails when CI=true. */
public final class Tools {
  private Tools() {}

  /** Skips the test unless this command succeeds. */
  public static void require(String... command) {
    Finished finished = start(Path.of("."), command);
    skipUnless(finished.exit() == 0, command);
    assertEquals(0, finished.exit(), finished.output());
  }

  /** What a command, which must succeed, prints on both its streams. */
  public static String run(Path folder, String... command) {
    Finished finished = start(folder, command);
    assertEquals(0, finished.exit(), finished.output());
    return finished.output();
  }

  private record Finished(int exit, String output) {}

  private static Finished start(Path folder, String... command) {
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Finished(process.onExit().join().exitValue(), output);
    } catch (IOException e) {
      skipUnless(false, command);
      throw new AssertionError(e);
    }
  }

  private static void skipUnless(boolean present, String... command) {
    assumeTrue(present || "true".equals(System.getenv("CI")), "Cannot run " + command[0]);
  }
}
