/** Running the storms of a study on Apache Spark. No other package knows Spark. */
@Internal
@NullMarked
package uneri.study.spark;

import org.jspecify.annotations.NullMarked;
import uneri.waves.Internal;
