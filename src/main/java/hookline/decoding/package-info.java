/** Logical error rates under minimum-weight matching. */
@NullMarked
package hookline.decoding;

import org.jspecify.annotations.NullMarked;
