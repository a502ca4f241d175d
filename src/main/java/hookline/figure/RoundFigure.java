package hookline.figure;

import hookline.base.algebra.Pauli;
import hookline.circuit.annotated.Timeline;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.hardware.Realized;
import hookline.engine.faults.Story;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One round as the window and the exports show it: the code or the circuit, and then its faults or one of its layers. */
public record RoundFigure(Picture.Subject subject, CodeDrawing drawing) {
    public void drawGround() {
        Slice slice = subject.slice();
        subject.bareCircuit()
                .ifPresent(circuit -> new CircuitFigure(drawing, circuit).draw(slice.round(), subject.layer()));
        subject.design().ifPresent(drawn -> {
            new ChipFigure(drawing).drawBoard(drawn.settings().chip());
            midCycle().ifPresentOrElse(figure -> drawFolds(drawn, figure), () -> drawChecks(drawn));
        });
    }

    private Optional<MidCycleFigure> midCycle() {
        return subject.midCycle()
                .map(rounds ->
                        new MidCycleFigure(drawing, rounds, subject.design().orElseThrow(), subject.slice()));
    }

    private void drawFolds(Design drawn, MidCycleFigure figure) {
        figure.draw(subject.layer() > 0 ? Set.of() : subject.overlays(), subject.layer() == 0);
        new ChipFigure(drawing).drawDead(drawn, subject.slice().stageIndex());
        subject.gates()
                .filter(any -> subject.layer() > 0)
                .ifPresent(round -> new GateRoundFigure(drawing, round, Code.EMPTY).drawLayer(subject.layer()));
    }

    private void drawChecks(Design drawn) {
        Slice slice = subject.slice();
        Optional<Realized> realized = subject.layout()
                .map(layout -> layout.analysis().timeline())
                .filter(Realized.class::isInstance)
                .map(Realized.class::cast)
                .filter(each -> each.drawn().equals(drawn)
                        && (subject.layer() == 0 || subject.gates().isEmpty()));
        Design design = realized.map(Realized::running).orElse(drawn);
        Slice shown = realized.map(each -> new Slice(
                        drawn.roundCount(slice.stageIndex()) > 0
                                ? design.stageOfRound(slice.round())
                                : each.firstStageOf(slice.stageIndex()),
                        slice.round()))
                .orElse(slice);
        ChipFigure chip = new ChipFigure(drawing);

        new SliceFigure(design, shown, subject.layer() > 0 ? Set.of() : subject.overlays(), drawing).drawCode();
        realized.ifPresent(
                each -> chip.drawSuperstabilizers(each.superstabilizers().getOrDefault(slice.stageIndex(), List.of())));
        chip.drawDead(drawn, slice.stageIndex());
        if (subject.layer() > 0) {
            Code code = design.codeAt(shown.stageIndex());
            subject.gates()
                    .ifPresentOrElse(
                            round -> new GateRoundFigure(drawing, round, code).drawLayer(subject.layer()),
                            () -> new LayerFigure(drawing, code, subject.layer()).draw());
        }
    }

    public void drawFaults() {
        Slice slice = subject.slice();
        if (subject.layer() == 0) {
            faults().ifPresent(faults -> faults.draw(drawing.surface(), subject.overlays(), subject.highlight()));
            subject.design()
                    .filter(design -> slice.showsFaults(design) || slice.stageIndex() == Timeline.INPUT)
                    .ifPresent(design -> TraceFigure.drawInRound(
                            drawing,
                            design.codeAt(slice.stageIndex()),
                            subject.highlight().trace(),
                            slice.round()));
        }
        if (subject.layer() > 0
                || (subject.design().isEmpty()
                        && subject.highlight().configuration().isEmpty())) {
            selectedFaults().forEach(this::drawStrike);
        }
    }

    public Legend legend() {
        Legend legend = new Legend();
        subject.design()
                .ifPresent(design -> legend.with(new ChipFigure(drawing)
                        .legend(design.settings().chip(), subject.layer() > 0 ? Set.of() : subject.overlays())));
        midCycle().ifPresent(figure -> legend.with(figure.legend(subject.layer() == 0)));
        faults().filter(faults -> subject.layer() == 0)
                .ifPresent(faults -> legend.with(faults.legend(subject.overlays(), subject.highlight())));
        return legend;
    }

    private Optional<SliceFaults> faults() {
        return subject.layout()
                .map(layout ->
                        new SliceFaults(layout, subject.slice(), subject.filter(), drawing.view(), drawing.palette()));
    }

    /** Marks the qubits that a fault strikes, or in a layer those that it has spread to by its end. */
    private void drawStrike(Story story) {
        boolean flip = story.fault().error().isIdentity();
        // A first layer that joins no qubits is shown, but is no step of the round.
        int step = subject.layer()
                - (subject.gates()
                                .filter(round -> round.layers().get(0).stream()
                                        .allMatch(gate -> gate.qubits().size() == 1))
                                .isPresent()
                        ? 1
                        : 0);
        Pauli error = subject.layer() == 0 ? story.fault().error() : story.errorAfter(step);
        boolean struck = subject.layer() == 0 || story.moment().step() <= step;
        for (int qubit : flip && struck ? story.struck() : error.qubits()) {
            drawing.badge(
                    story.circuit().layout().qubitPlace(qubit),
                    flip ? "!" : String.valueOf(error.letter(qubit)),
                    drawing.palette().brazen());
        }
    }

    /** The selected fault, or else those of the configuration, as far as they strike in this round. */
    private List<Story> selectedFaults() {
        Highlight highlight = subject.highlight();
        List<Integer> edges =
                highlight.focus().isPresent() ? List.of(highlight.focus().getAsInt()) : highlight.configuration();
        return subject.layout().stream()
                .flatMap(layout -> edges.stream()
                        .filter(edge -> layout.round(edge) == subject.slice().round())
                        .map(layout.analysis()::story))
                .toList();
    }
}
