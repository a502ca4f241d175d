package hookline.ui.tools;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.LetterFrame;
import hookline.design.LogicalQubit;
import hookline.design.edit.Edit;
import hookline.design.logical.LogicalBasis;
import hookline.figure.CodeDrawing;
import hookline.figure.Overlay;
import hookline.figure.Pen;
import hookline.ui.paint.Controls;
import hookline.ui.state.Editor;
import hookline.ui.state.ViewSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Spinner;

/** Draws the logical operators of the input and output codes. */
final class LogicalTool implements Tool {
    private final Editor editor;
    private final ObjectProperty<Basis> type = new SimpleObjectProperty<>(Basis.X);
    private final Spinner<Integer> number = new Spinner<>(1, 999, 1);
    private final List<Node> settings;

    LogicalTool(Editor editor) {
        this.editor = editor;
        number.setPrefWidth(70);
        settings = List.of(Controls.row(
                Controls.segments(List.of(Basis.values()), basis -> "Logical " + basis, type, type::set),
                number,
                Controls.link(
                        "Use the default basis",
                        () -> editor.apply(new Edit(
                                "Default Basis",
                                design -> design.withSettings(design.settings().withBases(List.of(), List.of())))))));
    }

    @Override
    public Editor editor() {
        return editor;
    }

    @Override
    public String name() {
        return "Logical";
    }

    @Override
    public String shortcut() {
        return "G";
    }

    @Override
    public String hint() {
        return "On the Input or Output card, drag through the qubits of the chosen operator. Right-click or Shift adds or drops single qubits.";
    }

    @Override
    public List<Node> settings() {
        return settings;
    }

    @Override
    public Set<Overlay> overlays() {
        return Set.of(Overlay.LOGICALS);
    }

    @Override
    public Optional<Edit> editFor(Gesture gesture) {
        int card = editor.card();
        int index = number.getValue() - 1;
        Basis basis = type.get();
        List<Point> touched = touched(gesture);
        if (touched.isEmpty() || (gesture.isClick() && !gesture.alternative())) {
            return Optional.empty();
        }
        return Optional.of(new Edit("Draw Logical " + basis, design -> {
            if (design.stageAt(card).isPresent()) {
                throw new InputException("logical operators are drawn on the Input and Output cards");
            }
            List<LogicalQubit> logicals = new ArrayList<>(LogicalBasis.at(design, card));
            if (index >= logicals.size()) {
                throw new InputException("this code has " + Words.count(logicals.size(), "logical qubit"));
            }
            Code code = design.codeAt(card);
            LetterFrame frame = LetterFrame.of(code)
                    .orElseThrow(
                            () -> new InputException(
                                    "around mixed checks such as "
                                            + code.firstMixed().orElseThrow().name()
                                            + ", a stroke does not say which letter each qubit takes. Give the operators under \"logicals\" in the file"));
            Set<Point> qubits = gesture.alternative() ? logicals.get(index).of(basis) : Set.of();
            for (Point qubit : touched) {
                qubits = ViewSettings.toggled(qubits, qubit);
            }
            logicals.set(index, logicals.get(index).with(frame.dressed(basis, qubits)));
            return design.withDrawnBasis(card, logicals);
        }));
    }

    private List<Point> touched(Gesture gesture) {
        return gesture.path().stream()
                .filter(spot -> spot.distanceTo(spot.point().x(), spot.point().y()) < 0.35)
                .map(Spot::point)
                .distinct()
                .filter(editor.code().qubits()::contains)
                .toList();
    }

    @Override
    public void drawGuides(Gesture gesture, CodeDrawing drawing) {
        touched(gesture)
                .forEach(qubit ->
                        drawing.ring(qubit, 0.24, Pen.solid(drawing.palette().accent(), 2.5)));
    }
}
