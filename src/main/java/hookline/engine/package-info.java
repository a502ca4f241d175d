/** The whole pipeline as one call, and its results in words. */
@NullMarked
package hookline.engine;

import org.jspecify.annotations.NullMarked;
