/** Faults, distance and hooks. {@link hookline.engine.Analysis} runs the packages below as one call. Nothing here knows of designs. */
@NullMarked
package hookline.engine;

import org.jspecify.annotations.NullMarked;
