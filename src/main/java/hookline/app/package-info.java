/** What a user can do with a source, each thing once. The window, the command line and the Java API are fronts on it. */
@NullMarked
package hookline.app;

import org.jspecify.annotations.NullMarked;
