package uneri.cli.hindcast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import uneri.kernels.Backend;
import uneri.kernels.backend.BackendOptions;
import uneri.kernels.backend.Backends;
import uneri.model.run.Worker;

/** A back end that opens while the inputs are being read. */
final class PendingBackend implements Supplier<Backend>, AutoCloseable {
  private final Worker worker = new Worker("backend");
  private final List<String> hints = new ArrayList<>();
  private final Consumer<String> notes;
  private final Supplier<Backend> opening;
  private @Nullable Backend backend;

  PendingBackend(BackendOptions options, Consumer<String> notes) {
    this.notes = notes;
    Supplier<Backend> open = () -> Backends.open(options, hints::add);
    // Unless signals are chained, no other Java thread may be busy while a driver loads.
    boolean chained = System.getenv().getOrDefault("LD_PRELOAD", "").contains("libjsig");
    opening = chained ? worker.start(open) : open;
  }

  @Override
  public Backend get() {
    if (backend == null) {
      backend = opening.get();
      hints.forEach(notes);
      notes.accept("Computing with " + backend.name() + " on " + backend.device() + ".");
    }
    return backend;
  }

  @Override
  public void close() {
    worker.close();
    if (backend != null) {
      backend.close();
    }
  }
}
