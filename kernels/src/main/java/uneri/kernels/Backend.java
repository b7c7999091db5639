package uneri.kernels;

/** A device that advances spectra. It keeps compiled kernels, so reuse it across runs. */
public interface Backend extends AutoCloseable {
  /** {@code opencl} or {@code java}. */
  String name();

  /** The hardware, for people. */
  String device();

  /**
   * Starts a calm sea.
   *
   * @throws IllegalArgumentException if the grid cannot fit, naming the memory that it needs
   */
  Solver start(Problem problem);

  @Override
  void close();
}
