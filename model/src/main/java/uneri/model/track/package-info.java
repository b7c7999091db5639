/** Best tracks of tropical cyclones: their files, their geometry and what-if changes to them. */
@Internal
@NullMarked
package uneri.model.track;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
