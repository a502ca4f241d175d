/** The command line. */
@NullMarked
package hookline.cli;

import org.jspecify.annotations.NullMarked;
