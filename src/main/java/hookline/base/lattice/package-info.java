/** Places on the square lattice: data qubits, ancilla sites, and boxes of them. */
@NullMarked
package hookline.base.lattice;

import org.jspecify.annotations.NullMarked;
