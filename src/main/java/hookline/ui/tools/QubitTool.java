package hookline.ui.tools;

import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.Stage;
import hookline.design.edit.Edit;
import hookline.design.edit.Lifetimes;
import hookline.design.edit.Pieces;
import hookline.design.edit.StageEdits;
import hookline.ui.state.Editor;
import java.util.Optional;

/** Adds and removes single data qubits, and sets the bases in which they are prepared and measured. */
record QubitTool(Editor editor) implements Tool {
    @Override
    public String name() {
        return "Qubits";
    }

    @Override
    public String shortcut() {
        return "D";
    }

    @Override
    public String hint() {
        return "Click or drag to add or remove data qubits. Right-click or Shift-drag switches a preparation or measurement between X and Z.";
    }

    @Override
    public Optional<Edit> editFor(Gesture gesture) {
        int card = editor.card();
        Optional<Stage> stage = editor.stage();
        if (stage.isPresent() && !(stage.get() instanceof Stage.Rounds)) {
            return Optional.of(
                    new Edit("Choose Qubits", design -> StageEdits.toggleRegion(design, card, gesture.points())));
        }
        if (gesture.alternative()) {
            return editor.rounds()
                    .map(rounds -> new Edit(
                            "Switch Basis",
                            design -> design.withStage(card, Lifetimes.switchBases(rounds, gesture.box()))));
        }
        boolean removes = editor.code().qubits().contains(gesture.start().point());
        return Optional.of(editor.codeEdit(removes ? "Remove Qubits" : "Add Qubits", before -> {
            Code code = before;
            for (Point qubit : gesture.points()) {
                code = code.qubits().contains(qubit) == removes ? Pieces.toggleQubit(code, qubit) : code;
            }
            return code;
        }));
    }
}
