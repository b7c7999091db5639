/** Hindcasting the storms of a study, and keeping each as it finishes. */
@Internal
@NullMarked
package uneri.study.run;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
