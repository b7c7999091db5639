/** Reading a study: which storms, on which grid, over which hours. */
@Internal
@NullMarked
package uneri.study.plan;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
