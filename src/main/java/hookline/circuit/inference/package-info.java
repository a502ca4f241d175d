/** Works out the annotations of a circuit that comes from a file. */
@NullMarked
package hookline.circuit.inference;

import org.jspecify.annotations.NullMarked;
