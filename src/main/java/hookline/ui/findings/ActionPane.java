package hookline.ui.findings;

import static java.util.stream.Collectors.groupingBy;

import hookline.app.report.Diagnosis;
import hookline.app.report.Reasons;
import hookline.base.Words;
import hookline.base.lattice.PauliTrace;
import hookline.design.Design;
import hookline.design.ParityRole;
import hookline.design.compiler.Channel;
import hookline.design.edit.Edit;
import hookline.design.edit.StageEdits;
import hookline.design.parities.Parity;
import hookline.ui.paint.Controls;
import hookline.ui.state.Session;
import hookline.ui.state.ViewSettings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The logical action with its fix-ups, the parities whose role can be chosen, and the channel in context. */
final class ActionPane extends TextPane {
    private final Session session;

    ActionPane(Session session) {
        super("action-pane");
        this.session = session;
        ObjectProperty<ViewSettings.Tab> tab = session.settings().tab;
        Stream.of(
                        session.live().findings(),
                        tab,
                        session.details().context,
                        session.details().locality.property(),
                        session.details().convertible.property(),
                        session.details().thorough.property())
                .forEach(value -> value.subscribe(now -> {
                    clear();
                    session.live()
                            .diagnosis()
                            .filter(found -> tab.get() == ViewSettings.Tab.ACTION)
                            .ifPresent(
                                    found -> found.channel().ifPresentOrElse(this::show, () -> showObservables(found)));
                }));
    }

    private void showObservables(Diagnosis found) {
        add(Controls.paragraph("Observables", "title"));
        addSome(
                Arrays.stream(found.analysis().program().observables()).boxed().toList(),
                each -> Controls.row(Controls.label("L" + each, "strong"), distanceOf(each)));
        add(Controls.paragraph(forDesigns("The logical action", session.details()), "muted", "section"));
    }

    /** A click shows the lightest configuration that flips the observable. */
    private Node distanceOf(int observable) {
        return session.details().diagnosis().stream()
                .flatMap(found -> found.byObservable().stream())
                .filter(each -> each.observable() == observable)
                .findFirst()
                .<Node>map(each -> {
                    Hyperlink link = Controls.link(
                            "distance " + Reasons.ofObservable(each),
                            () -> each.witness().ifPresent(session.inspect()::selectConfiguration));
                    link.getStyleClass().add("small");
                    link.setMinWidth(USE_PREF_SIZE);
                    return link;
                })
                .orElseGet(() -> Controls.label("…", "muted", "small"));
    }

    private void show(Channel channel) {
        if (!session.details().context.get().isEmpty()) {
            heading("Result of the check");
            addSome(session.details().context.get(), line -> Controls.paragraph(line));
            add(new Separator());
            setVvalue(0);
        }
        add(
                Controls.paragraph(Words.capitalized(channel.action().name().orElse("Observables")), "title"),
                Controls.paragraph(
                        hasTraces(channel)
                                ? "Click a name to draw its Pauli through the rounds."
                                : "Paulis are not drawn through mid-cycle rounds. The lattice outlines their superstabilizers.",
                        "muted",
                        "small"));
        List<Reasons.FlowText> flows = Reasons.ofFlows(channel);
        addSome(IntStream.range(0, flows.size()).boxed().toList(), i -> flow(channel, i, flows.get(i)));
        showParities(
                channel,
                channel.flows().isEmpty() ? "" : "Further observables",
                parity -> parity.proposed() == ParityRole.OBSERVABLE);
        if (hasTraces(channel)) {
            showParities(channel, "Superstabilizers", Parity::superstabilizer);
            showParities(
                    channel,
                    "Other checks that span several rounds",
                    parity -> parity.proposed() == ParityRole.CHECK && !parity.superstabilizer());
        }
        heading("In context");
        add(
                Controls.paragraph(session.details()
                        .locality
                        .get()
                        .map(locality -> "The channel is " + locality + ".")
                        .orElse(hasTraces(channel) ? " " : "Time-locality is not worked out for mid-cycle rounds.")),
                Controls.link("Check with d memory rounds on either side", session.details()::checkWithMemory));
    }

    /** Traces follow the design's checks, which do not run in a mid-cycle fit. */
    private static boolean hasTraces(Channel channel) {
        return channel.realized().midCycle().isEmpty();
    }

    private Node flow(Channel channel, int index, Reasons.FlowText text) {
        Runnable draw = hasTraces(channel) ? () -> session.inspect().selectFlow(channel, index) : () -> {};
        Label name = traced(channel, text.name().replace("->", "→"), draw);
        VBox lines = new VBox(1, Controls.row(name, Controls.spring(), distanceOf(index)));
        if (!text.detail().isEmpty()) {
            Label detail = Controls.paragraph(text.detail(), "muted", "small");
            Hyperlink all = Controls.link("List", () -> {
                detail.setText(
                        detail.getText().equals(text.detail())
                                ? text.detail() + ": " + text.outcomes()
                                : text.detail());
                draw.run();
            });
            all.setMinWidth(USE_PREF_SIZE);
            all.getStyleClass().add("small");
            Controls.show(all, !text.outcomes().isEmpty());
            HBox row = Controls.row(detail, Controls.spring(), all);
            row.setAlignment(Pos.TOP_LEFT);
            lines.getChildren().add(row);
        }
        return lines;
    }

    private static Label traced(Channel channel, String name, Runnable draw) {
        if (!hasTraces(channel)) {
            return Controls.paragraph(name);
        }
        Label label = clickable(name, draw);
        label.getStyleClass().add("link");
        return label;
    }

    /** The comparisons of one superstabilizer share a row. */
    private void showParities(Channel channel, String title, Predicate<Parity> chosen) {
        Map<String, List<Parity>> byName = channel.parities().stream()
                .filter(chosen)
                .collect(groupingBy(Parity::name, LinkedHashMap::new, Collectors.toList()));
        if (!byName.isEmpty() && !title.isEmpty()) {
            heading(title);
        }
        addSome(List.copyOf(byName.values()), parities -> row(channel, parities));
    }

    private Node row(Channel channel, List<Parity> parities) {
        Parity first = parities.get(0);
        Label name = traced(
                channel,
                Words.capitalized(first.name()),
                () -> session.inspect()
                        .selectTrace(
                                parities.stream().map(channel::traceOf).reduce(PauliTrace.NONE, PauliTrace::with)));
        // What the noiseless output layer completes has no stage to keep a choice in.
        List<Parity> open = parities.stream()
                .filter(parity -> hasTraces(channel)
                        && channel.design().equals(channel.realized().drawn())
                        && channel.design().roundsAt(parity.stageIndex()).isPresent())
                .toList();
        Node role = Controls.segments(
                List.of(ParityRole.values()),
                each -> Words.capitalized(Words.lowerCase(each)),
                new SimpleObjectProperty<>(first.role()),
                chosen -> setRole(open, chosen));
        Controls.show(role, !open.isEmpty());
        String note = (parities.size() > 1 ? "Compared " + parities.size() + " times. " : "")
                + (first.role() == first.proposed()
                        ? ""
                        : "By the rule it is "
                                + (first.proposed() == ParityRole.CHECK ? "a check." : "an observable."));
        int observable = channel.parities().stream()
                .filter(each -> each.role() == ParityRole.OBSERVABLE)
                .toList()
                .indexOf(first);
        HBox choice = Controls.row(role, Controls.paragraph(note, "muted", "small"));
        Controls.show(choice, !open.isEmpty() || !note.isEmpty());
        return new VBox(
                open.isEmpty() ? 0 : 4,
                observable < 0
                        ? name
                        : Controls.row(
                                name,
                                Controls.spring(),
                                distanceOf(channel.flows().size() + observable)),
                choice);
    }

    private void setRole(List<Parity> parities, ParityRole role) {
        if (!session.live().stale().get()) {
            session.editor().apply(new Edit("Change Parity", before -> {
                Design design = before;
                for (Parity parity : parities) {
                    design = StageEdits.withRole(design, parity.stageIndex(), parity.key(), role);
                }
                return design;
            }));
        }
    }
}
