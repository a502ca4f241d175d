/** Logical qubits, and what a channel does to them. */
@NullMarked
package hookline.design.logical;

import org.jspecify.annotations.NullMarked;
