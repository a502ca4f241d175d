/** The panel of findings: the distance, the problems or hooks, and the selected hook's story. */
@NullMarked
package hookline.ui.findings;

import org.jspecify.annotations.NullMarked;
