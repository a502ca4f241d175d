/** Each stage of a design as a code deformation. */
@NullMarked
package hookline.design.deformation;

import org.jspecify.annotations.NullMarked;
