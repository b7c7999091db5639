/** The keys of a case, and the checked plan of a run that follows from them. */
@Internal
@NullMarked
package uneri.model.plan;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
