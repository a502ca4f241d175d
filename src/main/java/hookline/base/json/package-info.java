/** Reading JSON, with errors that name their place. */
@NullMarked
package hookline.base.json;

import org.jspecify.annotations.NullMarked;
