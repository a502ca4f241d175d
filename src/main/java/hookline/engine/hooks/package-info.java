/** Hook faults, their classes, and the logical configuration that explains each. */
@NullMarked
package hookline.engine.hooks;

import org.jspecify.annotations.NullMarked;
