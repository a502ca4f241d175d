/** Everything in the menus. A command is declared once, with its text, its shortcut and when it is enabled. */
@NullMarked
package hookline.ui.commands;

import org.jspecify.annotations.NullMarked;
