/** Logical error rates: sampling, intervals and the error budget. The decoder is below it. */
@NullMarked
package hookline.decoding;

import org.jspecify.annotations.NullMarked;
