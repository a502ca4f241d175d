/** Finds where on its chip a design fails least. */
@NullMarked
package hookline.synthesis.placing;

import org.jspecify.annotations.NullMarked;
