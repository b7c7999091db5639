/** Paddles that make or absorb waves, in linear theory and per metre of width. */
@NullMarked
package uneri.waves.paddle;

import org.jspecify.annotations.NullMarked;
