/** The commands that set up and run one hindcast. */
@Internal
@NullMarked
package uneri.cli.hindcast;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
