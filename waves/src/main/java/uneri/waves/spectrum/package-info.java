/** Frequency spectra, directional spreading, and the parameters derived from them. */
@NullMarked
package uneri.waves.spectrum;

import org.jspecify.annotations.NullMarked;
