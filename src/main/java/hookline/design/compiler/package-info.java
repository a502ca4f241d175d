/** Compiles a design to an annotated circuit. */
@NullMarked
package hookline.design.compiler;

import org.jspecify.annotations.NullMarked;
