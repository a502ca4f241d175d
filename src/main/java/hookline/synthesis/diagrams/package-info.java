/** Lays a block diagram out on the lattice, as an ordinary design. */
@NullMarked
package hookline.synthesis.diagrams;

import org.jspecify.annotations.NullMarked;
