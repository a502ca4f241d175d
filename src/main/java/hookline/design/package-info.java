/** A design as an immutable value: its codes, stages and settings, and the templates. Edits, files and the compiler are below it. */
@NullMarked
package hookline.design;

import org.jspecify.annotations.NullMarked;
