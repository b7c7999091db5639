package uneri.cli.hindcast;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import uneri.cli.Invocation;
import uneri.cli.Main;
import uneri.testing.SharedData;
import uneri.testing.Tools;

/** Real processes, started by the launcher from an installation of the classes under test. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a POSIX script")
@Timeout(300)
class LauncherTest {
  @TempDir Path folder;
  private Path launcher;

  @BeforeEach
  void install() throws IOException {
    Path lib = Files.createDirectories(folder.resolve("my tools/lib"));
    launcher =
        Files.copy(SharedData.inProject("uneri"), lib.resolveSibling("uneri"), COPY_ATTRIBUTES);
    Path config = Files.createDirectory(lib.resolveSibling("config"));
    Files.copy(SharedData.inProject("config/java.options"), config.resolve("java.options"));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" "));
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classes);
    new JarOutputStream(Files.newOutputStream(lib.resolve("uneri.jar")), manifest).close();
  }

  @Test
  void worksThroughALinkWithJapanesePathsInTheCLocale() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools", "uneri"));
    Files.copy(SharedData.inProject("configs/basin.toml"), folder.resolve("basin.toml"));
    // In a script, since this JVM may itself be unable to name such files.
    Files.writeString(
        folder.resolve("try.sh"),
        """
        set -e
        mkdir '波 浪' && cp basin.toml '波 浪/台風.toml' && cd '波 浪'
        trap 'cd .. && rm -r "波 浪"' EXIT
        LC_ALL=C TZ=Asia/Tokyo ../link run 台風.toml --backend java --set time.duration=10min --station 沖,0,0
        cat out/台風/stations.csv
        """);
    assertThat(Tools.run(folder, "sh", "try.sh")).contains("out/台風", "2000-01-01T00:10:00Z,沖,0.");
  }

  /** The launcher goes on without a word if it fails. */
  @Test
  void theRehearsalGetsAsFarAsAReport() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = launcher.resolveSibling("lib/uneri.jar").toString();
    String example = SharedData.inProject("configs/nanmadol.toml").toAbsolutePath().toString();
    Tools.run(
        folder, java, "-XX:TieredStopAtLevel=1", "-cp", jar, "uneri.cli.Rehearsal", jar, example);
    assertThat(folder.resolve("run/report.html")).exists();
  }

  @Test
  void afterTerminationAndThenKillTheResumedRunHasTheSameBits() throws Exception {
    assertThat(Invocation.of(arguments("unbroken").toArray()).exit()).isZero();
    Path checkpoint = folder.resolve("broken/unfinished-run/checkpoint");

    Process first = startAndAwaitNew(checkpoint);
    Invocation rival = Invocation.of(arguments("broken").toArray());
    first.destroy();
    assertThat(first.waitFor()).isEqualTo(128 + 15);
    assertThat(rival.err()).contains("in use by another run");
    assertThat(folder.resolve("log")).content().contains("stopped at", "--resume");
    assertThat(checkpoint.resolveSibling("stations.csv")).content().contains("100 km");

    assertThat(startAndAwaitNew(checkpoint).destroyForcibly().waitFor()).isEqualTo(128 + 9);

    Invocation resumed = Invocation.of(arguments("broken").toArray());
    assertThat(resumed.err()).contains("Resuming from");
    for (String name : List.of("fields.nc", "stations.csv", "spectra.nc")) {
      assertThat(folder.resolve("broken").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("unbroken").resolve(name));
    }
  }

  private List<String> arguments(String out) {
    List<String> arguments = new ArrayList<>(List.of("run", "--resume", "--backend", "java"));
    arguments.add(SharedData.inProject("configs/basin.toml").toString());
    arguments.addAll(List.of("--out", folder.resolve(out).toString()));
    for (String assignment :
        List.of(
            "physics.package=wam3",
            "spectrum.directions=12",
            "spectrum.frequencies=20",
            "grid.step=10000",
            "time.duration=5d",
            "output.checkpoint=3h")) {
      arguments.addAll(List.of("--set", assignment));
    }
    return arguments;
  }

  private Process startAndAwaitNew(Path checkpoint) throws Exception {
    Object before = Files.exists(checkpoint) ? Files.getLastModifiedTime(checkpoint) : null;
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(arguments("broken"));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    // Interpreted, it cannot finish before the signal comes.
    builder
        .environment()
        .put(
            "UNERI_JAVA_OPTS",
            "-XX:CompileCommand=quiet -XX:CompileCommand=exclude,uneri.kernels.*::*");
    Process process = builder.start();
    while (!Files.exists(checkpoint) || Files.getLastModifiedTime(checkpoint).equals(before)) {
      assertThat(process.isAlive()).as(Files.readString(folder.resolve("log"))).isTrue();
      Thread.sleep(20);
    }
    return process;
  }
}
