package hookline.ui.findings;

import hookline.app.sources.Import;
import hookline.ui.state.Session;
import hookline.ui.state.ViewSettings;
import hookline.ui.state.Viewpoint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.util.UndoUtils;

/** The circuit as Stim text. Text that was opened can be typed in, and it and the layer on show follow each other. */
final class StimPane extends VirtualizedScrollPane<CodeArea> {
    /** Keys that come sooner than this after the last are undone with it. */
    private static final long PAUSE_NANOS = 1_500_000_000;

    private final Session session;
    private final CodeArea area;

    /** True while the text or the caret is being set from outside, which is no typing. */
    private boolean following;

    private long lastKey = System.nanoTime();
    private List<Integer> marked = List.of();

    StimPane(Session session) {
        super(new CodeArea());
        this.session = session;
        area = getContent();
        area.setId("stim");
        area.setParagraphGraphicFactory(LineNumberFactory.get(area));
        // The document's history serves for typing as for any other edit.
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::undoOrRedo);
        VBox.setVgrow(this, Priority.ALWAYS);
        setPrefHeight(0);
        Viewpoint viewpoint = session.viewpoint();
        Stream.of(
                        session.document().content(),
                        viewpoint.settings().tab,
                        session.details().stimText.property())
                .forEach(value -> value.subscribe(now -> showText()));
        Stream.of(
                        viewpoint.slice(),
                        viewpoint.settings().layer,
                        viewpoint.settings().tab,
                        session.live().sketch())
                .forEach(value -> value.subscribe(now -> showLayer()));
        viewpoint.selection().line.subscribe(line -> reveal(line.intValue()));
        area.plainTextChanges().subscribe(change -> type());
        area.currentParagraphProperty().addListener((value, before, now) -> {
            if (!following && area.isFocused()) {
                session.gates().showLine(now + 1);
            }
        });
    }

    private void undoOrRedo(KeyEvent event) {
        if (event.isShortcutDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            if (event.isShiftDown() || event.getCode() == KeyCode.Y) {
                session.document().redo();
            } else {
                session.document().undo();
            }
            event.consume();
        }
    }

    private void type() {
        if (!following) {
            session.document().type(area.getText(), System.nanoTime() - lastKey > PAUSE_NANOS);
            lastKey = System.nanoTime();
        }
    }

    private void follow(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }

    /** Only what differs is replaced, so that the view keeps its place. A design's old text stays until the new is ready. */
    private void showText() {
        area.setEditable(session.document().text().isPresent());
        session.document()
                .text()
                .map(Import::text)
                .or(session.details().stimText::get)
                .filter(text -> isOnShow() && !text.equals(area.getText()))
                .ifPresent(text -> {
                    String old = area.getText();
                    int start = Arrays.mismatch(old.toCharArray(), text.toCharArray());
                    int kept = 0;
                    while (kept < Math.min(old.length(), text.length()) - start
                            && old.charAt(old.length() - 1 - kept) == text.charAt(text.length() - 1 - kept)) {
                        kept++;
                    }
                    int end = kept;
                    mark(List.of());
                    follow(() ->
                            area.replaceText(start, old.length() - end, text.substring(start, text.length() - end)));
                    area.showParagraphInViewport(start == 0 ? 0 : area.getCurrentParagraph());
                    reveal(session.selection().line.get());
                });
    }

    private boolean isOnShow() {
        return session.settings().tab.get() == ViewSettings.Tab.STIM;
    }

    private void showLayer() {
        List<Integer> lines = session.viewpoint()
                .tick()
                .filter(any -> isOnShow())
                .flatMap(tick -> session.viewpoint().sketchOfText().map(sketch -> sketch.linesOf(tick)))
                .orElse(List.of());
        mark(lines);
        if (!marked.isEmpty() && !area.isFocused() && session.selection().line.get() == 0) {
            area.showParagraphAtTop(Math.max(0, marked.get(0) - 4));
        }
    }

    private void mark(List<Integer> lines) {
        IntStream.range(0, marked.isEmpty() ? 0 : area.getParagraphs().size())
                .filter(at -> !area.getParagraph(at).getParagraphStyle().isEmpty())
                .forEach(area::clearParagraphStyle);
        marked = lines.stream()
                .filter(line -> line <= area.getParagraphs().size())
                .toList();
        marked.forEach(line -> area.setParagraphStyle(line - 1, List.of("on-show")));
    }

    private void reveal(int line) {
        if (line > 0 && line <= area.getParagraphs().size()) {
            follow(() -> area.selectRange(line - 1, area.getParagraphLength(line - 1), line - 1, 0));
            area.showParagraphAtTop(Math.max(0, line - 4));
        }
    }
}
