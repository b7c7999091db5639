/** Wave science as a plain library, in SI units and with no input or output. */
@NullMarked
package uneri.waves;

import org.jspecify.annotations.NullMarked;
