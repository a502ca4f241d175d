/** A design as an immutable value: codes, stages, the edits on them, templates and the file format. */
@NullMarked
package hookline.design;

import org.jspecify.annotations.NullMarked;
