/** Audits the detectors of a circuit from a file, and derives or mends them. */
@NullMarked
package hookline.engine.detectors;

import org.jspecify.annotations.NullMarked;
