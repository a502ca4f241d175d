/** What the mouse does on the lattice. Each tool turns a gesture into an edit, which is previewed before it is made. */
@NullMarked
package hookline.ui.tools;

import org.jspecify.annotations.NullMarked;
