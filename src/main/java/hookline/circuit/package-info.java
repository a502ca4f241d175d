/** Stabilizer circuits in Stim's vocabulary, and the table of their gates. */
@NullMarked
package hookline.circuit;

import org.jspecify.annotations.NullMarked;
