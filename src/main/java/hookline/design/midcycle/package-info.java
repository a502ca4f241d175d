/** Rounds that measure the code in the middle of its cycle, where ancillas are code qubits too. */
@NullMarked
package hookline.design.midcycle;

import org.jspecify.annotations.NullMarked;
