package hookline.design.edit;

import hookline.design.Design;
import java.util.function.UnaryOperator;

/** A change to a design, with the name that labels Undo. */
public record Edit(String name, UnaryOperator<Design> change) {}
