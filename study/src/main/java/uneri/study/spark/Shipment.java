package uneri.study.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Input files under names of their own, since Spark puts all that it ships into one folder. */
final class Shipment implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("uneri-inputs");
  private final Map<String, String> names = new HashMap<>();

  Shipment(List<Path> inputs) throws IOException {
    for (Path input : inputs.stream().map(Path::toAbsolutePath).distinct().toList()) {
      String name =
          names.size()
              + "-"
              + String.valueOf(input.getFileName()).replaceAll("[^A-Za-z0-9._-]", "_");
      names.put(input.toString(), name);
      try {
        Files.createLink(folder.resolve(name), input.toRealPath());
      } catch (IOException | UnsupportedOperationException onAnotherDisk) {
        Files.copy(input, folder.resolve(name));
      }
    }
  }

  List<Path> files() {
    return names.values().stream().map(folder::resolve).toList();
  }

  /** The shipped name of each input, by its absolute path. */
  Map<String, String> names() {
    return Map.copyOf(names);
  }

  @Override
  public void close() throws IOException {
    for (Path file : files()) {
      Files.deleteIfExists(file);
    }
    Files.delete(folder);
  }
}
