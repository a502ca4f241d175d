package hookline.ui.findings;

import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Moment;
import hookline.circuit.edit.Sketch;
import hookline.engine.detectors.Breakage;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Faults;
import hookline.ui.paint.Controls;
import hookline.ui.state.Findings;
import hookline.ui.state.GateEditing;
import hookline.ui.state.Session;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;

/** What a broken circuit has lost, and the gate that is likely to blame. A click goes to the place. */
final class BreakagePane extends TextPane {
    private final Session session;

    BreakagePane(Session session) {
        super("breakage");
        this.session = session;
        session.live().findings().subscribe(found -> {
            clear();
            if (found instanceof Findings.Broken broken) {
                session.viewpoint().sketch().ifPresent(sketch -> show(broken.breakage(), sketch));
            }
        });
    }

    private void show(Breakage breakage, Sketch sketch) {
        AnnotatedCircuit circuit = sketch.circuit();
        Program program = circuit.program();
        session.document()
                .content()
                .get()
                .history()
                .undoName()
                .ifPresent(name -> add(Controls.link("Undo the last edit: " + name, session.document()::undo)));
        breakage.suspect().ifPresent(suspect -> {
            heading("Likely cause");
            int first = suspect.positions().get(0);
            Moment moment = circuit.moment(first);
            Label line = clickable(
                    suspect.gate() + (suspect.missing() ? " is missing" : " on line " + program.lineAt(first) + ",")
                            + " in round " + moment.round() + ", layer "
                            + moment.step()
                            + (suspect.positions().size() > 1
                                    ? ", and in "
                                            + Words.count(suspect.positions().size() - 1, "later layer")
                                    : "")
                            + ". " + suspect.cure() + " restores "
                            + (suspect.restored() == breakage.size() ? "all" : suspect.restored()) + " of them.",
                    () -> session.viewpoint().showTick(sketch.tickAt(first)));
            line.setId("suspect");
            add(line);
        });
        heading("If the change is meant");
        add(Controls.link("Derive the detectors anew", session.gates()::rederive));
        heading("Lost");
        addSome(
                breakage.clashes().stream()
                        .sorted(Comparator.comparingInt(Faults.Clash::position))
                        .toList(),
                clash -> {
                    Effect random = clash.random();
                    Effect first = random.observables().isZero()
                            ? new Effect(Bits.of(random.detectors().get(0)), Bits.ZERO)
                            : new Effect(Bits.ZERO, Bits.of(random.observables().get(0)));
                    return clickable(
                            Words.some(List.of(random.toString().split(" ", -1)), 4) + ": random at "
                                    + program.qubitName(clash.qubit()) + ", round "
                                    + circuit.moment(clash.position()).round(),
                            () -> {
                                session.viewpoint().showTick(sketch.tickAt(clash.position()));
                                session.gates().followed.set(Optional.of(new GateEditing.Parity(first)));
                            });
                });
    }
}
