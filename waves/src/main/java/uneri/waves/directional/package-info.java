/**
 * Direction and spreading from simultaneous records, by Isobe's maximum-likelihood method.
 * Directions are those of travel, in radians anticlockwise from east.
 */
@NullMarked
package uneri.waves.directional;

import org.jspecify.annotations.NullMarked;
