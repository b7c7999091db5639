/**
 * Hindcasts from Java: read or build a {@link uneri.model.Case}, run it as a {@link
 * uneri.model.Hindcast}, and look at the {@link uneri.model.Result}. The packages below this one
 * are internal.
 */
@NullMarked
package uneri.model;

import org.jspecify.annotations.NullMarked;
