/** Linear algebra over GF(2), and Pauli strings. */
@NullMarked
package hookline.algebra;

import org.jspecify.annotations.NullMarked;
