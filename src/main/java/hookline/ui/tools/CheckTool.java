package hookline.ui.tools;

import hookline.base.algebra.Letter;
import hookline.base.lattice.Site;
import hookline.design.Code;
import hookline.design.edit.Edit;
import hookline.design.edit.Pieces;
import hookline.ui.paint.Controls;
import hookline.ui.state.Editor;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** Adds and removes single checks and their corners, and gives corners their letters. */
final class CheckTool implements Tool {
    /** Nearer to the ancilla than this, an alternative click is about the whole check. */
    private static final double MIDDLE = 0.2;

    private final Editor editor;

    /** The letter that a click gives a corner. With none, a click is about whole checks. */
    private final ObjectProperty<Optional<Letter>> letter = new SimpleObjectProperty<>(Optional.empty());

    private final List<Node> settings;

    CheckTool(Editor editor) {
        this.editor = editor;
        Label advice = Controls.label("Right-click a qubit to exchange its X and Z", "muted");
        letter.subscribe(chosen -> Controls.show(advice, chosen.isPresent()));
        settings = List.of(Controls.row(
                Controls.segments(
                        Stream.concat(
                                        Stream.of(Optional.<Letter>empty()),
                                        Stream.of(Letter.values()).map(Optional::of))
                                .toList(),
                        choice -> choice.map(each -> "Corner " + each).orElse("Whole checks"),
                        letter,
                        letter::set),
                advice));
    }

    @Override
    public Editor editor() {
        return editor;
    }

    @Override
    public List<Node> settings() {
        return settings;
    }

    @Override
    public String name() {
        return "Checks";
    }

    @Override
    public String shortcut() {
        return "C";
    }

    @Override
    public String hint() {
        return "Click or drag to add or remove checks. Right-click or Shift-click the middle to switch X and Z, or a corner to add or drop it.";
    }

    @Override
    public Optional<Edit> editFor(Gesture gesture) {
        return letter.get().map(chosen -> letters(gesture, chosen)).or(() -> wholeChecks(gesture));
    }

    private Edit letters(Gesture gesture, Letter chosen) {
        if (gesture.alternative()) {
            return editor.codeEdit(
                    "Exchange X and Z",
                    code -> Pieces.exchangeAt(code, gesture.start().point()));
        }
        return editor.codeEdit("Set Letter " + chosen, before -> {
            Code code = before;
            for (Spot spot : gesture.isClick() ? List.of(gesture.start()) : gesture.path()) {
                code = Pieces.setLetter(code, spot.site(), spot.corner(), chosen);
            }
            return code;
        });
    }

    private Optional<Edit> wholeChecks(Gesture gesture) {
        Spot spot = gesture.start();
        Site first = spot.site();
        if (gesture.alternative()) {
            return Optional.of(
                    spot.distanceTo(first.x(), first.y()) < MIDDLE
                            ? editor.codeEdit(
                                    "Switch Type",
                                    code -> Pieces.flipType(
                                            code, check -> check.site().equals(first)))
                            : editor.codeEdit(
                                    "Change Corner", code -> Pieces.toggleCorner(code, first, spot.corner())));
        }
        boolean removes = editor.code().checkAt(first).isPresent();
        return Optional.of(editor.codeEdit(removes ? "Remove Checks" : "Add Checks", before -> {
            Code code = before;
            for (Site site : gesture.sites()) {
                code = code.checkAt(site).isPresent() == removes ? Pieces.toggleCheck(code, site) : code;
            }
            return code;
        }));
    }
}
