/** The command for design waves, and its report. */
@Internal
@NullMarked
package uneri.cli.design;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
