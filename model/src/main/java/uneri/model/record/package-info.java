/** Reading measured records, buoy spectra and the calculators' small tables. */
@Internal
@NullMarked
package uneri.model.record;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
