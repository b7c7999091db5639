/** Commands about the machine and its devices. */
@Internal
@NullMarked
package uneri.cli.machine;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
