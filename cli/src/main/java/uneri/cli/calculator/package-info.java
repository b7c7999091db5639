/** The wave engineer's calculators, one command a class. */
@Internal
@NullMarked
package uneri.cli.calculator;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
