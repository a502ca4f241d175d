/** The one derivation of deterministic parities and detectors, which designs and files share. */
@NullMarked
package hookline.engine.parities;

import org.jspecify.annotations.NullMarked;
