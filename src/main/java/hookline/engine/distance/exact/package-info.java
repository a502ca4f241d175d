/** Searches that find every lightest logical configuration: on a graph, and exhaustively beyond one. */
@NullMarked
package hookline.engine.distance.exact;

import org.jspecify.annotations.NullMarked;
