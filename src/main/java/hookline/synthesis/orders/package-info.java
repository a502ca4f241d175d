/** The search for CNOT orders that reach a distance. */
@NullMarked
package hookline.synthesis.orders;

import org.jspecify.annotations.NullMarked;
