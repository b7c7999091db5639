package uneri.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the files that tests read. Compiled into every module's tests. */
public final class SharedData {
  private SharedData() {}

  /** A path under the project's root. */
  public static Path inProject(String relative) {
    return Path.of(System.getProperty("uneri.root", "..")).resolve(relative);
  }

  /** A path under UNERI_DATA, such as "data/cases.csv". Skips the test if the folder is absent. */
  public static Path path(String relative) {
    Path folder = inProject(System.getenv().getOrDefault("UNERI_DATA", "../shared"));
    assumeTrue(Files.isDirectory(folder), "No real data at " + folder + "; set UNERI_DATA.");
    return folder.resolve(relative);
  }
}
