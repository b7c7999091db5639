/** What happens within one sea point, in Java: the readable twins of the OpenCL term files. */
@Internal
@NullMarked
package uneri.kernels.point;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
