/** Values on rectangular grids in users' files, read a window at a time. */
@Internal
@NullMarked
package uneri.model.raster;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
