package hookline.ui.views;

import hookline.app.report.Consequences;
import hookline.design.edit.History;
import hookline.synthesis.orders.Request;
import hookline.synthesis.surgery.Plan;
import hookline.ui.paint.Controls;
import hookline.ui.state.Operating;
import hookline.ui.state.Session;
import hookline.ui.tools.Tool;
import hookline.ui.tools.Toolbox;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Words over the lattice: above, what an operation would do or why it cannot; below, what the last edit did, with Undo. */
public final class LatticeNotes extends BorderPane {
    private final Session session;
    private final Label ahead = Controls.paragraph("", "lattice-note");
    private final Label behind = Controls.paragraph("");
    private final Hyperlink fix;
    private final HBox banner;

    public LatticeNotes(Session session, Toolbox tools) {
        this.session = session;
        getStyleClass().add("lattice-notes");
        setPickOnBounds(false);
        ahead.setId("preview");
        ahead.setMouseTransparent(true);
        behind.setId("consequences");
        fix = Controls.link("Fix hooks", () -> session.fixing().fixHooks(Request.DEFAULT));
        Hyperlink undo = Controls.link("Undo", session.document()::undo);
        undo.setId("undo");
        Hyperlink close = Controls.link("", this::hideBanner);
        close.setGraphic(new FontIcon(Feather.X));
        Stream.of(fix, undo, close).forEach(link -> link.setMinWidth(USE_PREF_SIZE));
        banner = Controls.row(behind, Controls.spring(), fix, undo, close);
        banner.getStyleClass().addAll("lattice-note", "banner");
        // Only its links take the mouse, so that it never stands in the way of the next edit.
        banner.setPickOnBounds(false);
        behind.setMouseTransparent(true);
        setTop(ahead);
        setBottom(banner);
        Stream.of(
                        session.operating().preview(),
                        session.editor().refusal(),
                        session.editor().remark(),
                        tools.current,
                        session.document().content(),
                        session.gates().trace.property(),
                        session.selection().patches)
                .forEach(value -> value.subscribe(now -> showAhead(tools)));
        session.document().content().subscribe(content -> hideBanner());
        session.live().findings().subscribe(found -> showBehind());
    }

    private void showAhead(Toolbox tools) {
        Optional<Operating.Preview> preview = session.operating().preview().get();
        Optional<String> refusal = session.editor().refusal().get();
        Optional<String> text = preview.map(Operating.Preview::text)
                .or(() -> refusal)
                .or(session.gates()::describeTrace)
                .or(session.editor().remark()::get)
                .or(() -> Optional.of(tools.current.get())
                        .filter(tool -> !tools.all.contains(tool))
                        .map(Tool::hint));
        // The tool's settings lie in the same corner.
        setMargin(ahead, new Insets(tools.current.get().settings().isEmpty() ? 0 : 48, 0, 0, 0));
        ahead.setVisible(text.isPresent());
        ahead.setText(text.orElse(""));
        alarm(ahead, preview.map(each -> each.plan() instanceof Plan.Refused).orElse(refusal.isPresent()));
    }

    private static void alarm(Node node, boolean on) {
        node.pseudoClassStateChanged(javafx.css.PseudoClass.getPseudoClass("alarm"), on);
    }

    private void hideBanner() {
        banner.setVisible(false);
    }

    /** Undoing is no edit, so it says nothing. */
    private void showBehind() {
        Optional<String> edit = session.document()
                .history()
                .filter(history -> history.redoName().isEmpty())
                .flatMap(History::undoName);
        Optional<Consequences> found = session.live()
                .consequences()
                .filter(each -> edit.isPresent() && !each.sentences().isEmpty());
        banner.setVisible(found.isPresent());
        found.ifPresent(each -> {
            behind.setText(edit.orElseThrow() + " · " + String.join(" ", each.sentences()));
            Controls.show(fix, each.ordersCouldHelp());
            alarm(banner, each.harmful());
        });
    }
}
