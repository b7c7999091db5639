/** The time loop, its checkpoints and the folder that it works in. */
@Internal
@NullMarked
package uneri.model.run;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
