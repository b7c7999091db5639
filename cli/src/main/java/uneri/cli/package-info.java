/** The {@code uneri} command. */
@Internal
@NullMarked
package uneri.cli;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
