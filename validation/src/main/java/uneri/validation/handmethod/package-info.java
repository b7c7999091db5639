/** The SMB and Wilson methods, applied at a hindcast's stations with its winds. */
@Internal
@NullMarked
package uneri.validation.handmethod;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
