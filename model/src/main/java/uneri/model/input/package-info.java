/** Opening users' files, and saying what is wrong with them. */
@Internal
@NullMarked
package uneri.model.input;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
