package hookline.ui.tools;

import hookline.base.lattice.Place;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.edit.Edit;
import hookline.figure.CodeDrawing;
import hookline.ui.state.Editor;
import hookline.ui.state.ViewSettings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Marks and unmarks the chip's dead parts, for every stage at once. */
record DeadTool(Editor editor) implements Tool {
    private static final double REACH = 0.24;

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
        Spot spot = gesture.end();
        boolean qubit = spot.distanceTo(spot.point().x(), spot.point().y()) < REACH;
        boolean ancilla = spot.distanceTo(spot.site().x(), spot.site().y()) < REACH;
        return Optional.of(new Edit("Mark " + (qubit ? "Qubit" : ancilla ? "Ancilla" : "Coupler"), design -> {
            Chip chip = design.settings().chip();
            return design.withChip(chip.withDead(
                    qubit ? ViewSettings.toggled(chip.deadQubits(), spot.point()) : chip.deadQubits(),
                    ancilla ? ViewSettings.toggled(chip.deadAncillas(), spot.site()) : chip.deadAncillas(),
                    qubit || ancilla
                            ? chip.deadCouplers()
                            : ViewSettings.toggled(chip.deadCouplers(), new Coupler(spot.site(), spot.corner()))));
        }));
    }

    @Override
    public void drawGuides(Gesture gesture, CodeDrawing drawing) {
        Spot spot = gesture.end();
        Place qubit = Place.of(spot.point());
        Place ancilla = Place.of(spot.site());
        drawing.badge(
                Stream.of(qubit, ancilla)
                        .filter(place -> spot.distanceTo(place.x(), place.y()) < REACH)
                        .findFirst()
                        .orElse(Place.middleOf(List.of(qubit, ancilla))),
                "×",
                drawing.palette().accent());
    }
}
