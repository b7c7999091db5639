package uneri.kernels.opencl;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the JVM's signal handlers in place. PoCL and its LLVM install their own, after which
 * integer division by zero no longer throws and kernel builds can fail.
 */
final class SignalGuard {
  private static final int LAST_STANDARD_SIGNAL = 31;

  /** Larger than {@code struct sigaction} on any system; its content stays opaque. */
  private static final int ACTION_BYTES = 256;

  private SignalGuard() {}

  /** The one call needed from the C library. */
  interface Libc extends Library {
    int sigaction(int signal, byte @Nullable [] action, byte @Nullable [] previous);
  }

  private static final class Loaded {
    static final Libc LIBC = Native.load("c", Libc.class);
  }

  /** Runs something that may load a driver or its compiler, then puts the handlers back. */
  static synchronized <T> T around(Supplier<T> work) {
    // With libjsig preloaded, as by the launcher, the JVM chains handlers by itself.
    if (System.getenv().getOrDefault("LD_PRELOAD", "").contains("libjsig")
        || Platform.isWindows()) {
      return work.get();
    }
    byte[][] saved = new byte[LAST_STANDARD_SIGNAL + 1][ACTION_BYTES];
    boolean[] known = new boolean[saved.length];
    for (int signal = 1; signal < saved.length; signal++) {
      known[signal] = Loaded.LIBC.sigaction(signal, null, saved[signal]) == 0;
    }
    try {
      return work.get();
    } finally {
      for (int signal = 1; signal < saved.length; signal++) {
        if (known[signal]) {
          Loaded.LIBC.sigaction(signal, saved[signal], null);
        }
      }
    }
  }
}
