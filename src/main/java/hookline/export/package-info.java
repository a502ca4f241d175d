/** Writing a design out as Stim text or as a picture. */
@NullMarked
package hookline.export;

import org.jspecify.annotations.NullMarked;
