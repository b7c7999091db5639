/** From the waves of many storms to return values, and the files that hold them. */
@Internal
@NullMarked
package uneri.study.design;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
