/** Evenly sampled records: cleaning, individual waves, spectral estimates and synthesis. */
@NullMarked
package uneri.waves.signal;

import org.jspecify.annotations.NullMarked;
