/** Joining designs in time and in space, and what the paper's composition theorem says about the result. */
@NullMarked
package hookline.synthesis.composition;

import org.jspecify.annotations.NullMarked;
