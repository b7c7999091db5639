/** Reading fields from GRIB files. */
@Internal
@NullMarked
package uneri.model.grib;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
