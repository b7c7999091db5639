/** Directional spectra as other models store them, and on the model's own bins. */
@Internal
@NullMarked
package uneri.model.spectra;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
