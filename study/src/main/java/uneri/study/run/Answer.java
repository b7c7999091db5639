package uneri.study.run;

import java.io.Serializable;
import uneri.study.plan.Failure;

/** What comes back from a {@link StormTask}. */
public sealed interface Answer extends Serializable {
  /** The storm's waves, as they are stored. */
  record Done(byte[] waves) implements Answer {}

  /** Why there are none. */
  record Failed(Failure failure) implements Answer {}
}
