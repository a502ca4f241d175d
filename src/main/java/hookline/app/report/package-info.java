/** An analysis together with what is known of its source, in words and as JSON. */
@NullMarked
package hookline.app.report;

import org.jspecify.annotations.NullMarked;
