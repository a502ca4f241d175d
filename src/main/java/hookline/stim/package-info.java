/** Stim's text formats. */
@NullMarked
package hookline.stim;

import org.jspecify.annotations.NullMarked;
