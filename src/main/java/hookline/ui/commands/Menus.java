package hookline.ui.commands;

import hookline.ui.findings.Glossary;
import hookline.ui.paint.Controls;
import hookline.ui.state.Document;
import hookline.ui.state.Remembered;
import hookline.ui.state.Session;
import hookline.ui.tools.Toolbox;
import hookline.ui.views.LatticeView;
import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;

/** Puts the commands into the menu bar, and into the smaller menus around the window. */
public final class Menus {
    public final FileCommands files;

    public final OperationCommands operations;

    private final Session session;
    private final AnalyzeCommands analysis;
    private final ChipCommands chip;
    private final CircuitCommands circuits;
    private final Dialogs dialogs;
    private final EditCommands edits;
    private final GateMenus gates;
    private final StageCommands stages;
    private final ViewCommands views;

    public Menus(
            Session session,
            Toolbox tools,
            LatticeView lattice,
            FilePrompts prompts,
            Dialogs dialogs,
            Remembered remembered) {
        this.session = session;
        SettingsForms forms = new SettingsForms(session, dialogs);
        analysis = new AnalyzeCommands(session, forms, prompts);
        this.dialogs = dialogs;
        files = new FileCommands(session, prompts, dialogs, remembered);
        circuits = new CircuitCommands(session, tools, forms, dialogs, prompts, files);
        edits = new EditCommands(session, tools, dialogs, forms);
        stages = new StageCommands(session, dialogs, forms, prompts);
        chip = new ChipCommands(session, dialogs, prompts);
        operations = new OperationCommands(session, tools);
        views = new ViewCommands(session, lattice, tools);
        gates = new GateMenus(tools);
    }

    public List<Menu> bar() {
        Menu help = Command.menu("_Help", List.of(List.of(new Command("Glossary", this::showGlossary).key("F1"))));
        List<Menu> forDesigns = List.of(operations.menu(), stages.menu(), chip.menu());
        forDesigns.forEach(
                menu -> menu.disableProperty().bind(session.document().content().map(Document.Text.class::isInstance)));
        return List.of(
                files.menu(),
                gates.inEdit(edits.editMenu()),
                gates.inView(views.menu()),
                forDesigns.get(0),
                edits.toolsMenu(),
                forDesigns.get(1),
                edits.ordersMenu(),
                forDesigns.get(2),
                circuits.menu(),
                analysis.menu(),
                help);
    }

    public List<MenuItem> exports() {
        return withoutKeys(files.exports.groups());
    }

    public List<MenuItem> subsets() {
        return withoutKeys(analysis.subsets());
    }

    public List<MenuItem> overlays() {
        return withoutKeys(List.of(views.overlays()));
    }

    public List<MenuItem> graph() {
        return withoutKeys(views.graph());
    }

    public List<MenuItem> additions() {
        return withoutKeys(List.of(stages.additions()));
    }

    public List<MenuItem> stage() {
        return withoutKeys(List.of(stages.changes(), stages.additions()));
    }

    /** The menu bar owns the shortcuts; a second item with the same key would take them over. */
    private static List<MenuItem> withoutKeys(List<List<Command>> groups) {
        groups.forEach(group -> group.forEach(command -> command.setAccelerator(null)));
        return Command.items(groups);
    }

    private void showGlossary() {
        VBox entries = new VBox(4);
        entries.setPrefWidth(540);
        for (Glossary entry : Glossary.values()) {
            entries.getChildren()
                    .addAll(Controls.label(entry.term(), "strong", "section"), Controls.paragraph(entry.meaning()));
        }
        dialogs.form("Glossary", entries, ButtonType.CLOSE);
    }
}
