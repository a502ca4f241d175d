/** Edits of Stim text, gate by gate, that leave every other line as it was written. */
@NullMarked
package hookline.circuit.edit;

import org.jspecify.annotations.NullMarked;
