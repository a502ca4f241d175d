/** Finds a design's deterministic parities, and tells its detectors from its observables. */
@NullMarked
package hookline.design.parities;

import org.jspecify.annotations.NullMarked;
