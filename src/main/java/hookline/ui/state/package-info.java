/** What the window shows, as observable values. Views read it and change it, and never talk to each other. */
@NullMarked
package hookline.ui.state;

import org.jspecify.annotations.NullMarked;
