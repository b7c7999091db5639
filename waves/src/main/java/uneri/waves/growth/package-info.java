/** The significant-wave methods: growth under a steady wind, and the decay of swell. */
@NullMarked
package uneri.waves.growth;

import org.jspecify.annotations.NullMarked;
