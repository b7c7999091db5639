/** Small-amplitude wave theory. */
@NullMarked
package uneri.waves.linear;

import org.jspecify.annotations.NullMarked;
