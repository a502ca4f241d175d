package hookline.ui.state;

/**
 * One window's state. The document, the viewpoint and the editor come first. The other parts work in the background: they
 * read the document, and change it only when the user applies a result.
 */
public record Session(
        Document document,
        Viewpoint viewpoint,
        Editor editor,
        LiveAnalysis live,
        Details details,
        Inspection inspect,
        Fixing fixing,
        Operating operating,
        Drafting drafting,
        LiveRate rate,
        GateEditing gates) {
    public static Session start() {
        Document document = new Document();
        LiveAnalysis live = new LiveAnalysis(document);
        Viewpoint viewpoint = new Viewpoint(document, live);
        Editor editor = new Editor(document, viewpoint);
        Fixing fixing = new Fixing(document, viewpoint, editor, live);
        LiveRate rate = new LiveRate(document, viewpoint, live, fixing);
        return new Session(
                document,
                viewpoint,
                editor,
                live,
                new Details(document, viewpoint, live, rate),
                new Inspection(viewpoint, live),
                fixing,
                new Operating(document, viewpoint, editor),
                new Drafting(document, viewpoint, editor),
                rate,
                new GateEditing(document, viewpoint, editor, live));
    }

    public Selection selection() {
        return viewpoint.selection();
    }

    public ViewSettings settings() {
        return viewpoint.settings();
    }

    /** In the status bar, until the next edit. */
    public void tell(String notice) {
        viewpoint.notice().set(notice);
    }
}
