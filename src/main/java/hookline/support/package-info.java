/** What every layer shares: cancellation, time limits, input errors and file access. */
@NullMarked
package hookline.support;

import org.jspecify.annotations.NullMarked;
