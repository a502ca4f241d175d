/** The supported Java API. Every other package is internal, and the module does not export it. */
@NullMarked
package hookline.api;

import org.jspecify.annotations.NullMarked;
