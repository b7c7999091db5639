/** Typed keys in tables: reading them from TOML and the command line, and printing them. */
@Internal
@NullMarked
package uneri.model.settings;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
