/** What every layer shares: cancellation, time limits, input errors and file access. Algebra and the lattice are below it. */
@NullMarked
package hookline.base;

import org.jspecify.annotations.NullMarked;
