package hookline.ui.findings;

import static java.util.stream.Collectors.toSet;

import hookline.base.Words;
import hookline.base.lattice.DataPauli;
import hookline.design.Check;
import hookline.design.deformation.Deformation;
import hookline.design.midcycle.MidCycleRounds;
import hookline.design.midcycle.PatchPlan;
import hookline.design.midcycle.PieceCode;
import hookline.figure.Slice;
import hookline.ui.paint.Controls;
import hookline.ui.state.Session;
import hookline.ui.state.ViewSettings;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;

/** The card on show as a code deformation. A click on an operator or a fix-up draws it. */
final class StagePane extends TextPane {
    private final Session session;

    StagePane(Session session) {
        super("stage-pane");
        this.session = session;
        Stream.of(
                        session.details().deformation.property(),
                        session.details().convertible.property(),
                        session.document().content(),
                        session.viewpoint().slice().map(Slice::stageIndex),
                        session.settings().tab)
                .forEach(value -> value.subscribe(now -> {
                    clear();
                    session.details().deformation.get().ifPresent(this::show);
                    session.viewpoint()
                            .midCycle()
                            .filter(any -> session.settings().tab.get() == ViewSettings.Tab.STAGE)
                            .ifPresent(this::show);
                    session.document()
                            .text()
                            .ifPresent(text -> add(Controls.paragraph(forDesigns("This", session.details()), "muted")));
                }));
    }

    private void show(MidCycleRounds rounds) {
        int card = session.viewpoint().card();
        add(Controls.paragraph(session.viewpoint().timeline().nameOf(card), "title"));
        addSome(rounds.plansAt(card), plan -> Controls.paragraph(describe(plan)));
        add(Controls.paragraph(
                "This is the code between two mid-cycle rounds, in which ancillas are code qubits too. Its random"
                        + " outcomes and their fix-ups are not listed.",
                "muted"));
    }

    private static String describe(PatchPlan plan) {
        PieceCode code = plan.code();
        long products =
                code.stabilizers().stream().filter(each -> each.size() > 1).count();
        return "The patch from " + code.qubits().get(0) + " has "
                + Words.count(code.qubits().size(), "qubit") + " and "
                + Words.count(code.stabilizers().size(), "stabilizer")
                + (products > 0 ? ", with " + Words.count(products, "superstabilizer") + " among them" : "")
                + ". Its trees repeat after " + Words.count(plan.period(), "round") + ".";
    }

    private void show(Deformation step) {
        add(
                Controls.paragraph(
                        session.viewpoint()
                                .timeline()
                                .nameOf(session.viewpoint().card()),
                        "title"),
                Controls.paragraph(step.summary() + "."),
                Controls.paragraph("Click a line to draw it.", "muted", "small"));
        if (!step.logicals().isEmpty()) {
            heading("Logical operators");
        }
        addSome(
                IntStream.range(0, step.logicals().size()).boxed().toList(),
                i -> line(
                        (i % 2 == 0 ? "X" : "Z") + (i / 2 + 1) + " = "
                                + step.logicals().get(i).brief(),
                        step.logicals().get(i),
                        List.of()));
        if (!step.newChecks().isEmpty()) {
            List<Check> random =
                    step.newChecks().stream().filter(step::isRandom).toList();
            heading("New checks");
            add(
                    checks(step.newChecks().size() + " are new", step.newChecks()),
                    checks(random.size() + " of those are random", random));
        }
        if (!step.random().isEmpty()) {
            heading("Random outcomes and their fix-ups");
        }
        addSome(
                step.random(),
                outcome -> line(
                        Words.capitalized(outcome.name()) + "; fix-up "
                                + outcome.fixUp().brief(),
                        outcome.fixUp(),
                        outcome.factors().stream()
                                .flatMap(each -> each.check().stream())
                                .toList()));
    }

    private Node checks(String text, List<Check> checks) {
        return Controls.link(text, () -> {
            session.selection().clearFindings();
            select(checks);
        });
    }

    private Node line(String text, DataPauli pauli, List<Check> checks) {
        return clickable(text, () -> {
            session.selection()
                    .show(
                            pauli,
                            session.viewpoint()
                                            .timeline()
                                            .roundsBefore(session.viewpoint().card())
                                    + 1);
            select(checks);
        });
    }

    private void select(List<Check> checks) {
        session.selection().sites.set(checks.stream().map(Check::site).collect(toSet()));
    }
}
