/** Derives the detectors that a circuit from a file lacks. */
@NullMarked
package hookline.engine.detectors;

import org.jspecify.annotations.NullMarked;
