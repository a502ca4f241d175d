/** Each fault's effect and origin, and the edges of the decoding graph that they give. */
@NullMarked
package hookline.engine.faults;

import org.jspecify.annotations.NullMarked;
