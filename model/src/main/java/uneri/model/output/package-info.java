/** What a run reports, and the files that it writes. */
@Internal
@NullMarked
package uneri.model.output;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
