package uneri.study.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Somewhere to run storms: this machine's devices, or a cluster. */
public interface Runner {
  /** Hears each answer as it comes, on the thread that started the tasks. */
  @FunctionalInterface
  interface Receiver {
    void accept(int task, Answer answer) throws IOException;
  }

  /**
   * Runs the tasks, and returns when all have answered or it has been stopped.
   *
   * @param inputs the files that the tasks name
   */
  void run(List<StormTask> tasks, List<Path> inputs, Receiver receiver) throws IOException;

  /** From any thread, gives up the storms that have not finished. */
  void stop();
}
