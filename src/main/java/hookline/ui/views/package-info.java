/** The lattice, the decoding graph and the timeline. */
@NullMarked
package hookline.ui.views;

import org.jspecify.annotations.NullMarked;
