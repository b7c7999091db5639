/** Return-period wave heights from storm peaks, annual maxima or a whole series. */
@NullMarked
package uneri.waves.extremes;

import org.jspecify.annotations.NullMarked;
