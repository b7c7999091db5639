/** Buoy files on the command line. */
@Internal
@NullMarked
package uneri.cli.observations;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
