/** Choosing a back end. */
@Internal
@NullMarked
package uneri.kernels.backend;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
