/** The back end that needs only the Java virtual machine. */
@Internal
@NullMarked
package uneri.kernels.jvm;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
