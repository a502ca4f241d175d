/** Figures on the screen. */
@NullMarked
package hookline.ui.paint;

import org.jspecify.annotations.NullMarked;
