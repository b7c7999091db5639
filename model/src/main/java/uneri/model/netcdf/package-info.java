/** Reading and writing NetCDF files that follow the CF conventions. */
@Internal
@NullMarked
package uneri.model.netcdf;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
