package uneri.model.run;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Objects;
import java.util.zip.ZipEntry;
import uneri.model.output.Version;

/** Tells builds of the model apart, since its code can change while the version stays. */
final class Build {
  private Build() {}

  /** Of the version and, in a jar, of all that Uneri has in it except the command line. */
  static String fingerprint() throws IOException {
    long sum = Version.number().hashCode();
    URL self = Objects.requireNonNull(Build.class.getResource("Build.class"));
    if (self.openConnection() instanceof JarURLConnection jar) {
      sum +=
          jar.getJarFile().stream()
              .filter(
                  entry ->
                      entry.getName().startsWith("uneri/")
                          && !entry.getName().startsWith("uneri/cli/"))
              .mapToLong(ZipEntry::getCrc)
              .sum();
    }
    return Integer.toHexString(Long.hashCode(sum));
  }
}
