package hookline.ui;

import hookline.base.Words;
import hookline.engine.Analysis;
import hookline.ui.paint.Controls;
import hookline.ui.state.Findings;
import hookline.ui.state.Session;
import hookline.ui.tools.Toolbox;
import java.util.OptionalInt;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** How to use the tool in hand, or what is under the mouse; and whether the findings are up to date. */
final class StatusBar extends HBox {
    StatusBar(Session session, Toolbox tools) {
        getStyleClass().add("status-bar");
        Label hint = Controls.label("", "muted");
        Label state = Controls.label("", "muted");
        hint.setId("hint");
        state.setId("state");
        state.setMinWidth(USE_PREF_SIZE);
        hint.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> hint(session, tools),
                        session.document().content(),
                        session.viewpoint().notice(),
                        session.selection().hovered,
                        session.drafting().shown,
                        tools.current));
        state.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> state(session),
                        session.live().stale(),
                        session.live().findings()));
        // A notice may be longer than the bar.
        session.viewpoint()
                .notice()
                .subscribe(notice -> hint.setTooltip(notice.isEmpty() ? null : Controls.tooltip(notice)));
        tools.current.subscribe(tool -> session.tell(""));
        getChildren().addAll(hint, Controls.spring(), state);
    }

    private static String hint(Session session, Toolbox tools) {
        OptionalInt hovered = session.selection().hovered.get();
        if (hovered.isPresent() && session.live().layout().isPresent()) {
            Findings.Analyzed found = session.live().findings().get().analyzed().orElseThrow();
            Analysis analysis = found.analysis();
            // It speaks of what a click would show, as the hook's row in the list does.
            int edge = found.worstLike(hovered.getAsInt());
            String classes = analysis.hooks()
                    .at(edge)
                    .map(hook -> " · " + hook.classes() + " hook")
                    .orElse("");
            return Words.capitalized(analysis.story(edge).description())
                    + classes
                    + (analysis.full().complete() && analysis.full().lightest().uses(edge)
                            ? " · in "
                                    + Words.count(
                                            analysis.full()
                                                    .lightest()
                                                    .through(edge)
                                                    .count(),
                                            "minimal configuration")
                            : "");
        }
        String usual =
                session.document().text().isPresent() && tools.current.get().picksEdges()
                        ? "Click an edge to see its fault. Q and E step through the rounds, and with Shift through the layers."
                                + (tools.applies(tools.gate) ? " The Gate tool edits them." : "")
                        : session.drafting().shown.get()
                                ? "Each change lays the design out anew. Fix hooks finds its CNOT orders, and Lattice shows it."
                                : tools.current.get().hint();
        return session.viewpoint().notice().get().isEmpty()
                ? usual
                : session.viewpoint().notice().get();
    }

    private static String state(Session session) {
        if (session.live().stale().get()) {
            return "analyzing…";
        }
        return session.live()
                .findings()
                .get()
                .analyzed()
                .map(found -> found.searching() ? "valid · still searching" : "valid · up to date")
                .orElse("not analyzed");
    }
}
