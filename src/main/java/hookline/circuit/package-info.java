/** Stabilizer circuits in Stim's vocabulary: their gates, their noise, and one error on its way through them. */
@NullMarked
package hookline.circuit;

import org.jspecify.annotations.NullMarked;
