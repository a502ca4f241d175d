/** Reading JSON, with errors that name their place. */
@NullMarked
package hookline.json;

import org.jspecify.annotations.NullMarked;
