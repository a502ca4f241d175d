/** Stim's text formats. */
@NullMarked
package hookline.circuit.stim;

import org.jspecify.annotations.NullMarked;
