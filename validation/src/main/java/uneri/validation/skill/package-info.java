/** How well a hindcast and the hand methods match measurements. */
@Internal
@NullMarked
package uneri.validation.skill;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
