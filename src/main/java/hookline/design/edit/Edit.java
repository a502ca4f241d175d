package hookline.design.edit;

import hookline.design.Design;
import java.util.function.UnaryOperator;

/** A change to a design, with the name that labels Undo. */
public record Edit(String name, UnaryOperator<Design> change) {
    /** One edit that first makes another change. */
    public Edit after(UnaryOperator<Design> first) {
        return new Edit(name, design -> change.apply(first.apply(design)));
    }
}
