package hookline.ui.tools;

import hookline.base.InputException;
import hookline.design.Chip;
import hookline.design.edit.Edit;
import hookline.figure.ChipPart;
import hookline.figure.CodeDrawing;
import hookline.figure.Overlay;
import hookline.ui.state.Editor;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Marks and unmarks the chip's dead parts, for every stage at once. */
record DeadTool(Editor editor) implements Tool {

    @Override
    public String name() {
        return "Dead";
    }

    @Override
    public String shortcut() {
        return "U";
    }

    @Override
    public String hint() {
        return "Click a data qubit, an ancilla, or the coupler half-way between them, to mark it dead. Click again to restore it.";
    }

    @Override
    public Optional<Edit> editFor(Gesture gesture) {
        ChipPart part = partAt(gesture);
        return Optional.of(new Edit("Mark " + part.kind(), design -> {
            Chip chip = design.settings().chip();
            if (!part.isOn(chip) && !part.isListedAsDead(chip)) {
                throw new InputException("the chip has no " + part.kind().toLowerCase(Locale.ROOT) + " there");
            }
            return design.withChip(part.toggledOn(chip));
        }));
    }

    private static ChipPart partAt(Gesture gesture) {
        return ChipPart.near(gesture.end().x(), gesture.end().y());
    }

    @Override
    public Set<Overlay> overlays() {
        return Set.of(Overlay.CHIP);
    }

    @Override
    public void drawGuides(Gesture gesture, CodeDrawing drawing) {
        drawing.badge(partAt(gesture).middle(), "×", drawing.palette().accent());
    }
}
