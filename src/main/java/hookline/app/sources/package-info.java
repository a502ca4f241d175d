/** A design or Stim text as the user opens it, and the way from a circuit back to a design. */
@NullMarked
package hookline.app.sources;

import org.jspecify.annotations.NullMarked;
