/** Each fault's effect, kind and story, and the edges of the decoding graph that they give. */
@NullMarked
package hookline.engine.faults;

import org.jspecify.annotations.NullMarked;
