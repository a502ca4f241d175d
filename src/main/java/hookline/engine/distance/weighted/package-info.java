/** Searches with the paper's log-probability weights. */
@NullMarked
package hookline.engine.distance.weighted;

import org.jspecify.annotations.NullMarked;
