/** Circuits and error models from other programs: their rounds, added noise, derived checks, layout, and the way back to a design. */
@NullMarked
package hookline.app.sources;

import org.jspecify.annotations.NullMarked;
