/** Fitting a design to a chip with dead parts. */
@NullMarked
package hookline.design.hardware;

import org.jspecify.annotations.NullMarked;
