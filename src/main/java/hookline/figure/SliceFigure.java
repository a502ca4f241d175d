package hookline.figure;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.LogicalQubit;
import hookline.design.PauliString;
import hookline.design.Problem;
import hookline.design.Stage;
import hookline.design.Transition;
import hookline.design.logical.LogicalBasis;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One slice of a design on the lattice: its code, what happens at its start, its overlays and its problems. */
public record SliceFigure(Design design, Slice slice, Set<Overlay> overlays, CodeDrawing drawing) {
    public void drawCode() {
        Code code = design.codeAt(slice.stageIndex());
        Palette palette = drawing.palette();
        Optional<Stage.Rounds> rounds = design.roundsAt(slice.stageIndex());
        int round = slice.roundOfStage(design);
        Optional<GateRound> gates = rounds.flatMap(stage -> stage.gatesOfRound(round));
        // A check that is left to gates has no order of its own.
        Code ordered =
                gates.isPresent() ? rounds.orElseThrow().ordinaryChecks(round) : rounds.isPresent() ? code : Code.EMPTY;
        drawing.checks(code, 1);
        new ChipFigure(drawing).drawOverChecks(design, slice.stageIndex(), overlays);
        List<TransitionFigure> transitions = Transition.in(design, slice.stageIndex()).stream()
                .map(each -> new TransitionFigure(each, drawing))
                .toList();
        transitions.forEach(TransitionFigure::drawTwist);
        gates.ifPresent(own -> new GateRoundFigure(drawing, own, code).drawCouplings());
        if (overlays.contains(Overlay.NEW_CHECKS)) {
            drawNewChecks(code);
        }

        if (overlays.contains(Overlay.HOOK_DIRECTIONS)) {
            HookDirections.drawBars(drawing, ordered);
        }
        drawing.qubits(code.qubits(), palette.ink());
        drawing.labels(
                code,
                check -> overlays.contains(Overlay.STEPS)
                        && ordered.checkAt(check.site()).isPresent());
        design.stageAt(slice.stageIndex()).ifPresent(this::drawAction);
        transitions.forEach(TransitionFigure::drawLetter);
        design.roundsAt(slice.stageIndex())
                .ifPresent(stage -> stage.locked().stream()
                        .filter(site -> code.checkAt(site).isPresent())
                        .forEach(drawing::lock));
        if (overlays.contains(Overlay.LOGICALS)) {
            drawLogicals();
        }
    }

    private void drawAction(Stage stage) {
        Viewport view = drawing.view();
        Palette palette = drawing.palette();
        if (stage instanceof Stage.Rounds rounds && slice.equals(Slice.of(design, slice.stageIndex()))) {
            drawing.bases(rounds.measured(), true);
            drawing.bases(rounds.prepared(), false);
        } else if (stage instanceof Stage.Hadamard hadamard) {
            hadamard.qubits()
                    .forEach(qubit -> drawing.badge(Place.of(qubit), view.size(0.15, 2, 12), "H", palette.accent()));
        } else if (stage instanceof Stage.Shift shift) {
            for (Point qubit : shift.qubits()) {
                Site via = shift.waypoint(qubit);
                Point to = shift.destination(qubit);
                Pen pen = Pen.solid(palette.accent(), view.size(0.03, 1, 2.5));
                drawing.path(pen, qubit.x(), qubit.y(), via.x(), via.y(), to.x(), to.y());
                drawing.qubits(List.of(to), palette.accent());
            }
        }
    }

    private void drawNewChecks(Code code) {
        if (design.roundsAt(slice.stageIndex()).isPresent()) {
            code.checksNotIn(design.codeAt(slice.stageIndex() - 1))
                    .forEach(check ->
                            drawing.outline(check, Pen.dashed(drawing.palette().accent(), 2)));
        }
    }

    /** Each operator is a band along its qubits, with its name at its first. */
    private void drawLogicals() {
        List<LogicalQubit> logicals = LogicalBasis.at(design, slice.stageIndex());
        Viewport view = drawing.view();
        for (int i = 0; i < logicals.size(); i++) {
            for (Basis basis : Basis.values()) {
                Set<Point> qubits = logicals.get(i).of(basis);
                int colour = basis == Basis.X
                        ? drawing.palette().accent()
                        : drawing.palette().replaced();
                Pen band = Pen.solid(colour, view.size(0.08, 2, 7)).faded(0.6);
                for (Point qubit : qubits) {
                    drawing.ring(qubit, basis == Basis.X ? 0.13 : 0.18, Pen.solid(colour, 1.5));
                    Stream.of(qubit.plus(1, 0), qubit.plus(0, 1))
                            .filter(qubits::contains)
                            .forEach(next -> drawing.path(band, qubit.x(), qubit.y(), next.x(), next.y()));
                }
                PauliString operator = logicals.get(i).operator(basis);
                if (!operator.others().isEmpty()) {
                    // The two operators cross, so each has its own side of a qubit.
                    double aside = basis == Basis.X ? 0.2 : 0;
                    qubits.forEach(qubit -> drawing.badge(
                            new Place(qubit.x() + aside, qubit.y() + 0.2 - aside),
                            view.size(0.09, 3, 8),
                            operator.letterAt(qubit).name(),
                            colour));
                }
                if (qubits.isEmpty()) {
                    continue;
                }
                Point last = Collections.max(qubits);
                Place beside = basis == Basis.X
                        ? new Place(last.x() + 0.4, last.y() - 0.25)
                        : new Place(last.x() - 0.3, last.y() + 0.4);
                drawing.badge(beside, 9.5, basis.name() + (i + 1), colour);
            }
        }
    }

    /** Outlines the checks and rings the qubits of this stage's problems. The chosen one is drawn heavier. */
    public void drawProblems(List<Problem> problems, Optional<Problem> chosen) {
        Code code = design.codeAt(slice.stageIndex());
        for (Problem problem : problems) {
            if (problem.stageIndex() == slice.stageIndex()) {
                boolean heavy = chosen.equals(Optional.of(problem));
                Pen pen = Pen.solid(drawing.palette().brazen(), heavy ? 3.5 : 2);
                problem.sites()
                        .forEach(site -> code.checkAt(site)
                                .ifPresent(
                                        check -> drawing.outline(check, heavy ? pen : Pen.dashed(pen.colour(), 1.5))));
                for (Point qubit : problem.qubits()) {
                    drawing.badge(Place.of(qubit), drawing.view().size(heavy ? 0.17 : 0.12, 4, 12), "!", pen.colour());
                }
            }
        }
    }
}
