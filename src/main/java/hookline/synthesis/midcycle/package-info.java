/** The search for mid-cycle rounds on a damaged or hexagonal chip. */
@NullMarked
package hookline.synthesis.midcycle;

import org.jspecify.annotations.NullMarked;
