/** The wind and pressure of a tropical cyclone, made from its track. */
@Internal
@NullMarked
package uneri.model.vortex;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
