/** Grids and the sea bed under them. */
@Internal
@NullMarked
package uneri.model.grid;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
