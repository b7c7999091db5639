package uneri.cli.hindcast;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** While open, turns Ctrl-C or a termination signal into an orderly stop, and waits for it. */
public final class Interruption implements AutoCloseable {
  private static final int LONGEST_WAIT_MINUTES = 5;

  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Thread hook;

  public Interruption(Runnable stop) {
    hook =
        new Thread(
            () -> {
              stop.run();
              ended.completeOnTimeout(false, LONGEST_WAIT_MINUTES, TimeUnit.MINUTES).join();
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and is waiting for this.
      ended.complete(true);
    }
  }
}
