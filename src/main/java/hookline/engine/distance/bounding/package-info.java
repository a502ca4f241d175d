/** Proved bounds on the distance where faults are not graph-like, narrowed until time runs out. */
@NullMarked
package hookline.engine.distance.bounding;

import org.jspecify.annotations.NullMarked;
