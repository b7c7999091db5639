/** Measuring a device. */
@Internal
@NullMarked
package uneri.validation.bench;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
