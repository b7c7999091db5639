/** Holding one run against another. */
@Internal
@NullMarked
package uneri.validation.reference;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
