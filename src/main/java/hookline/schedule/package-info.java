/** The search for CNOT orders that reach a distance. */
@NullMarked
package hookline.schedule;

import org.jspecify.annotations.NullMarked;
