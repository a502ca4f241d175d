/** Edits at the level at which people think, as functions from one design to the next, and their history. */
@NullMarked
package hookline.design.edit;

import org.jspecify.annotations.NullMarked;
