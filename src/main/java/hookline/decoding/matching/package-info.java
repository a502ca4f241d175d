/** Exact minimum-weight matching on a decoding graph. */
@NullMarked
package hookline.decoding.matching;

import org.jspecify.annotations.NullMarked;
