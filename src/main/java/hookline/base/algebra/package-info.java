/** Linear algebra over GF(2), and Pauli strings. */
@NullMarked
package hookline.base.algebra;

import org.jspecify.annotations.NullMarked;
