package hookline.ui.findings;

import hookline.app.report.Reasons;
import hookline.base.Words;
import hookline.design.edit.History;
import hookline.engine.Analysis;
import hookline.engine.faults.FaultKind;
import hookline.engine.faults.Story;
import hookline.engine.hooks.Hook;
import hookline.figure.Highlight;
import hookline.figure.HookDiagram;
import hookline.figure.Palette;
import hookline.ui.paint.Controls;
import hookline.ui.paint.FigurePane;
import hookline.ui.state.Focus;
import hookline.ui.state.Session;
import hookline.ui.state.ViewSettings;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The selected edge's story: where its fault strikes, how it spreads, and a logical configuration through it. */
final class StoryPane extends TextPane {

    private final Session session;

    StoryPane(Session session) {
        super("story");
        this.session = session;
        session.selection().focus.subscribe(focus -> {
            clear();
            focus.ifPresentOrElse(this::show, this::showDescription);
        });
    }

    private void showDescription() {
        Label description = Controls.paragraph("");
        description
                .textProperty()
                .bind(session.document()
                        .content()
                        .map(content -> session.document()
                                .history()
                                .filter(History::isAsDescribed)
                                .map(history -> history.present().description())
                                .orElse("")));
        description.managedProperty().bind(description.textProperty().isNotEmpty());
        add(
                description,
                Controls.paragraph(
                        "Click a hook or an edge to see what it does, or press M for the minimal configurations.",
                        "muted"));
    }

    private void show(Focus focus) {
        Optional<Story> story =
                focus.edge().stream().mapToObj(focus.analysis()::story).findFirst();
        story.ifPresent(each -> tell(focus, each));
        focus.equivalent().ifPresent(paulis -> {
            add(
                    Controls.label("Equivalent Pauli errors", "title", "replaced", "section"),
                    Controls.paragraph("Flipping " + paulis.outcome() + " has the effect of " + paulis + "."));
        });
        Highlight highlight = focus.highlight();
        if (!highlight.configuration().isEmpty()) {
            list(focus, highlight);
        }
        story.ifPresent(each -> addDiagram(focus, each));
        if (!focus.behind().isEmpty()) {
            heading(Words.count(focus.behind().size(), "physical fault") + " with this effect");
            addSome(
                    focus.behind(),
                    fault -> Controls.row(
                            Controls.paragraph(fault.description(), "muted", "small"), linkToLine(fault, "")));
        }
    }

    private void tell(Focus focus, Story story) {
        Optional<Hook> hook = focus.hook();
        Label title = Controls.label(
                hook.map(each -> Words.capitalized(each.classes()) + " hook").orElse("Edge of the subset"), "title");
        title.setId("story-title");
        hook.filter(Hook::isHarmful)
                .ifPresent(each -> title.getStyleClass().add(each.isBrazen() ? "brazen" : "hazardous"));
        String spreads = story.ancilla().isPresent() && story.kind() != FaultKind.OUTCOME
                ? ", spreads to " + story.spreadText()
                : "";
        String why = hook.map(each -> Reasons.ofHook(focus.analysis(), each, focus.explanation()))
                .orElse("It is in "
                        + Words.large(focus.explanation().configurations().count())
                        + " of the lightest configurations found.");
        add(title, Controls.paragraph(Words.capitalized(story.description()) + spreads + ". " + why));
        add(linkToLine(story, "Show line " + story.line()));
    }

    private void addDiagram(Focus focus, Story story) {
        if (HookDiagram.height(story) > 0) {
            add(FigurePane.of(session.settings().palette, HookDiagram.height(story), (surface, pane) -> {
                Palette palette = session.settings().palette.get();
                int colour = focus.highlight()
                        .pen(focus.analysis(), focus.edge().orElseThrow(), palette, 1)
                        .colour();
                HookDiagram.draw(surface, palette, story, pane.getWidth(), colour);
            }));
        }
    }

    private void list(Focus focus, Highlight highlight) {
        Analysis analysis = focus.analysis();
        boolean minimal = analysis.distance()
                .exact()
                .equals(OptionalInt.of(highlight.configuration().size()));
        boolean inSubset = focus.mode() == Focus.Mode.IN_SUBSET;
        String name = inSubset ? "In the subset" : minimal ? "Minimal configuration" : "Logical configuration";
        HBox heading = Controls.row(Controls.label(name, "title", "configuration"), Controls.spring());
        heading.getStyleClass().add("section");
        BigInteger count = focus.explanation().configurations().count();
        if (!inSubset && count.compareTo(BigInteger.ONE) > 0) {
            heading.getChildren()
                    .addAll(
                            step("previous", Feather.CHEVRON_LEFT, -1),
                            Controls.label(
                                    Words.large(focus.index().add(BigInteger.ONE)) + " of " + Words.large(count),
                                    "muted",
                                    "small"),
                            step("next", Feather.CHEVRON_RIGHT, 1));
        }
        VBox faults = new VBox(3);
        faults.setId("configuration");
        Map<Integer, Story> stories = highlight.stories(analysis);
        for (int edge : highlight.configuration()) {
            Story story = Objects.requireNonNull(stories.get(edge));
            String text = highlight.isFocus(edge) && focus.hook().isPresent() ? "this hook" : story.description();
            String note = highlight.replaced().contains(edge)
                    ? " (" + highlight.dashedAs() + ")"
                    : !highlight.isFocus(edge) && analysis.hooks().at(edge).isPresent() ? " (hook)" : "";
            Label line = Controls.paragraph(
                    (faults.getChildren().size() + 1) + ". " + text + note,
                    "fault",
                    highlight.replaced().contains(edge) ? "replaced" : "kept");
            line.setOnMouseEntered(event -> session.selection().hovered.set(OptionalInt.of(edge)));
            line.setOnMouseExited(event -> session.selection().hovered.set(OptionalInt.empty()));
            line.setOnMouseClicked(
                    event -> session.viewpoint().showRound(story.moment().round()));
            faults.getChildren().add(Controls.row(line, linkToLine(story, "")));
        }
        add(heading, faults);
        if (focus.explanation().replacement().isPresent()) {
            add(Controls.link(
                    inSubset ? "Show it with the hook" : "Show what it replaces in the subset",
                    () -> session.selection().changeFocus(shown -> shown.toggled(Focus.Mode.IN_SUBSET))));
        }
        boolean defeating = focus.mode() == Focus.Mode.DEFEATING;
        if (defeating) {
            add(Controls.paragraph(Reasons.ofDefeat(analysis, focus.defeat())));
        }
        if (focus.harmfulCheck().isPresent()) {
            add(Controls.link("Suggest a safe order here", session.fixing()::suggestSafeOrder));
        }
        add(Controls.link(
                defeating ? "Show the whole configuration" : "Show the part that defeats a decoder",
                () -> session.selection().changeFocus(shown -> shown.toggled(Focus.Mode.DEFEATING))));
    }

    /** Takes no room for a fault that has no line. */
    private Node linkToLine(Story story, String text) {
        int line = story.line();
        Hyperlink link = Controls.link(text, () -> {
            session.selection().line.set(line);
            session.settings().tab.set(ViewSettings.Tab.STIM);
        });
        link.setGraphic(new FontIcon(Feather.FILE_TEXT));
        link.setMinWidth(USE_PREF_SIZE);
        link.setTooltip(Controls.tooltip("Show its line in the text"));
        Controls.show(link, line > 0);
        return link;
    }

    private Node step(String name, Feather icon, int direction) {
        Hyperlink link = Controls.link("", () -> session.inspect().stepConfiguration(direction));
        link.setGraphic(new FontIcon(icon));
        link.setId(name);
        link.setTooltip(Controls.tooltip("The " + name + " configuration"));
        return link;
    }
}
