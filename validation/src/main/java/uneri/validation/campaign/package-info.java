/** Hindcasting a list of storms and scoring each against its buoys. */
@Internal
@NullMarked
package uneri.validation.campaign;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
