/** The wind over a grid. */
@Internal
@NullMarked
package uneri.model.wind;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
