/** Measured waves and wind, read from the files that agencies publish. */
@Internal
@NullMarked
package uneri.validation.observation;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
