/** Commands on storms themselves: their tracks and their winds. */
@Internal
@NullMarked
package uneri.cli.storm;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
