/** Each fault's effect and origin, and the edges of the decoding graph that they give. */
@NullMarked
package hookline.faults;

import org.jspecify.annotations.NullMarked;
