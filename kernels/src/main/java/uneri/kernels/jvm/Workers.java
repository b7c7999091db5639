package uneri.kernels.jvm;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Shares points out among threads, in chunks, since storm points cost far more than calm ones. */
final class Workers implements AutoCloseable {
  private static final int CHUNK = 64;

  /** Work on one point by a numbered worker. */
  interface Task {
    void run(int worker, int point);
  }

  private final int count;
  private final ExecutorService pool;

  Workers(int count) {
    this.count = count;
    pool =
        Executors.newFixedThreadPool(
            Math.max(1, count - 1),
            work -> {
              Thread thread = new Thread(work, "uneri-solver");
              thread.setDaemon(true);
              return thread;
            });
  }

  int count() {
    return count;
  }

  /** Runs a task on every point, with the calling thread as one of the workers. */
  void forEach(int points, Task task) {
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int worker = 1; worker < count && worker * CHUNK < points; worker++) {
      int number = worker;
      others.add(CompletableFuture.runAsync(() -> work(number, next, points, task), pool));
    }
    work(0, next, points, task);
    others.forEach(CompletableFuture::join);
  }

  private static void work(int worker, AtomicInteger next, int points, Task task) {
    for (int first = next.getAndAdd(CHUNK); first < points; first = next.getAndAdd(CHUNK)) {
      for (int point = first; point < Math.min(first + CHUNK, points); point++) {
        task.run(worker, point);
      }
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
