package uneri.model.run;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** One thread that does host work, in order, while the kernels run. */
public final class Worker implements AutoCloseable {
  private final ExecutorService executor;

  public Worker(String name) {
    executor =
        Executors.newSingleThreadExecutor(
            task -> {
              Thread thread = new Thread(task, "uneri-" + name);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Starts a task. What is returned waits for its result, and throws what it threw. */
  public <T> Supplier<T> start(Supplier<T> task) {
    CompletableFuture<T> future = CompletableFuture.supplyAsync(task, executor);
    return () -> join(future);
  }

  /** The same for a task with no result. */
  Runnable begin(Runnable task) {
    CompletableFuture<?> future = CompletableFuture.runAsync(task, executor);
    return () -> join(future);
  }

  /** Waits for the tasks under way, so that what they use can be closed. */
  @Override
  public void close() {
    begin(() -> {}).run();
    executor.shutdown();
  }

  private static <T> T join(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
