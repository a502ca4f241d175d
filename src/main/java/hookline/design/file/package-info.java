/** The ".hookline" file format. */
@NullMarked
package hookline.design.file;

import org.jspecify.annotations.NullMarked;
