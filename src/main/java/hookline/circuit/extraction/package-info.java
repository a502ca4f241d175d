/** A circuit from a file as rounds of checks with one ancilla each, whatever its spelling, and written back in other orders. */
@NullMarked
package hookline.circuit.extraction;

import org.jspecify.annotations.NullMarked;
