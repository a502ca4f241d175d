package hookline.ui.tools;

import static java.util.stream.Collectors.toSet;

import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Order;
import hookline.design.Orders;
import hookline.design.Symmetry;
import hookline.design.edit.Edit;
import hookline.design.edit.Scheduling;
import hookline.figure.CodeDrawing;
import hookline.ui.state.Editor;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Selects hooks and checks, and moves the selection. */
record SelectTool(Editor editor) implements Tool {
    @Override
    public String name() {
        return "Select";
    }

    @Override
    public String shortcut() {
        return "V";
    }

    @Override
    public String hint() {
        return "Click a hook or a check, or drag a box. Shift adds. Double-click takes a line, triple-click a type. Drag the selection to move it.";
    }

    @Override
    public boolean picksEdges() {
        return true;
    }

    @Override
    public Optional<Edit> editFor(Gesture gesture) {
        return shift(gesture).map(by -> editor.moveEdit("Move", by));
    }

    private Optional<Symmetry> shift(Gesture gesture) {
        boolean moves = !gesture.isClick()
                && !gesture.alternative()
                && editor.selection().sites.get().contains(gesture.start().site());
        return moves
                ? Optional.of(Symmetry.shift(
                        (int) Math.round(gesture.end().x() - gesture.start().x()),
                        (int) Math.round(gesture.end().y() - gesture.start().y())))
                : Optional.empty();
    }

    @Override
    public void finish(Gesture gesture, int clicks) {
        shift(gesture).ifPresentOrElse(by -> editor.transformSelection("Move", by), () -> select(gesture, clicks));
    }

    private void select(Gesture gesture, int clicks) {
        Code code = editor.code();
        Set<Site> sites = code.checks().stream()
                .filter(reached(gesture, clicks))
                .map(Check::site)
                .collect(Collectors.toCollection(HashSet::new));
        Set<Site> before = editor.selection().sites.get();
        if (gesture.alternative() && gesture.isClick() && clicks == 1 && before.containsAll(sites)) {
            editor.selection()
                    .sites
                    .set(before.stream().filter(site -> !sites.contains(site)).collect(toSet()));
            return;
        }
        if (gesture.alternative()) {
            sites.addAll(before);
        }
        editor.selection().clear();
        editor.selection().sites.set(sites);
    }

    private Predicate<Check> reached(Gesture gesture, int clicks) {
        if (!gesture.isClick()) {
            return check -> gesture.encloses(check.site().x(), check.site().y());
        }
        Optional<Check> under = editor.code().checkAt(gesture.start().site());
        if (under.isEmpty()) {
            return check -> false;
        }
        Check clicked = under.get();
        Order full = Scheduling.fullOrder(editor.code(), clicked);
        Orders like = new Orders("", full, full);
        return switch (clicks) {
            case 1 -> clicked::equals;
            case 2 -> check -> like.lineOf(check.site()) == like.lineOf(clicked.site());
            default -> check -> check.basis() == clicked.basis();
        };
    }

    @Override
    public void drawGuides(Gesture gesture, CodeDrawing drawing) {
        if (shift(gesture).isEmpty()) {
            gesture.drawFrame(drawing);
        }
    }
}
