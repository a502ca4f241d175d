/** The window. It shows what the engine finds and turns gestures into edits; it holds no quantum logic. */
@NullMarked
package hookline.ui;

import org.jspecify.annotations.NullMarked;
