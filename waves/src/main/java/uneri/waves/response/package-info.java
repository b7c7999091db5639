/** Linear systems under random forcing. */
@NullMarked
package uneri.waves.response;

import org.jspecify.annotations.NullMarked;
