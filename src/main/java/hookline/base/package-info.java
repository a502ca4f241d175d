/** What every layer shares: cancellation, time limits, input errors and file access. */
@NullMarked
package hookline.base;

import org.jspecify.annotations.NullMarked;
