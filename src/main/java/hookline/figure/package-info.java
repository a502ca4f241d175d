/** What to draw, said once for the screen, SVG and PNG. */
@NullMarked
package hookline.figure;

import org.jspecify.annotations.NullMarked;
