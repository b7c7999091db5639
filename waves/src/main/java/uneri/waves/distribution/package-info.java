/** The short-term distributions of heights, periods and crests in one sea state. */
@NullMarked
package uneri.waves.distribution;

import org.jspecify.annotations.NullMarked;
