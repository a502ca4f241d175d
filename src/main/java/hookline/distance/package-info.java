/** The fault distance: exact searches on graphs, and proved bounds beyond them. */
@NullMarked
package hookline.distance;

import org.jspecify.annotations.NullMarked;
