/** What a search for the fault distance works on and gives back. The searches are in the packages below. */
@NullMarked
package hookline.engine.distance;

import org.jspecify.annotations.NullMarked;
