/** Long series of sea states: means, exceedance, persistence and counts of waves. */
@NullMarked
package uneri.waves.climate;

import org.jspecify.annotations.NullMarked;
