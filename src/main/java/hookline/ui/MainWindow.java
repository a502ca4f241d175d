package hookline.ui;

import static java.util.Objects.requireNonNull;

import hookline.base.Words;
import hookline.figure.EdgeFilter;
import hookline.figure.Slice;
import hookline.figure.Volume;
import hookline.synthesis.orders.Request;
import hookline.ui.blocks.BlocksPane;
import hookline.ui.commands.Dialogs;
import hookline.ui.commands.FileCommands;
import hookline.ui.commands.FilePrompts;
import hookline.ui.commands.Menus;
import hookline.ui.commands.UnsavedWork;
import hookline.ui.commands.ViewCommands;
import hookline.ui.findings.FindingsPanel;
import hookline.ui.paint.Controls;
import hookline.ui.paint.Theme;
import hookline.ui.state.Document;
import hookline.ui.state.FileWatch;
import hookline.ui.state.Remembered;
import hookline.ui.state.Session;
import hookline.ui.state.ViewSettings;
import hookline.ui.tools.Tool;
import hookline.ui.tools.Toolbox;
import hookline.ui.views.GraphView;
import hookline.ui.views.LatticeNotes;
import hookline.ui.views.LatticeView;
import hookline.ui.views.RoundRange;
import hookline.ui.views.TimelineView;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Puts the views into the window's layout. */
public final class MainWindow {
    private final Session session = Session.start();
    private final Toolbox tools = new Toolbox(session);
    private final BorderPane root;
    private final UnsavedWork unsavedWork;

    @FXML
    private MenuBar menuBar;

    @FXML
    private HBox toolBar;

    @FXML
    private MenuButton exportButton;

    @FXML
    private Button fixButton;

    @FXML
    private MenuButton overlayButton;

    @FXML
    private MenuButton graphButton;

    @FXML
    private Label sliceTitle;

    @FXML
    private HBox stageSettings;

    @FXML
    private HBox toolSettings;

    @FXML
    private HBox spacetimeChoice;

    @FXML
    private ToggleButton linkButton;

    @FXML
    private StackPane latticeHolder;

    @FXML
    private StackPane graphHolder;

    @FXML
    private StackPane findingsHolder;

    @FXML
    private BorderPane workspace;

    @FXML
    private StackPane workspaces;

    @FXML
    private SplitPane outerSplit;

    @FXML
    private SplitPane innerSplit;

    @FXML
    private VBox graphPane;

    private MainWindow(javafx.stage.Stage stage, FilePrompts prompts, Remembered remembered) {
        root = Controls.load("main.fxml", this, BorderPane.class);
        LatticeView lattice = new LatticeView(session, tools);
        Dialogs dialogs = new Dialogs(stage, session.settings().palette);
        Menus menus = new Menus(session, tools, lattice, prompts, dialogs, remembered);
        unsavedWork = new UnsavedWork(session, dialogs, remembered.newRecovery());
        stage.getIcons()
                .add(new Image(
                        requireNonNull(MainWindow.class.getResource("icon.png")).toExternalForm()));
        menuBar.getMenus().setAll(menus.bar());
        exportButton.getItems().setAll(menus.exports());
        overlayButton.getItems().setAll(menus.overlays());
        graphButton.getItems().setAll(menus.graph());
        latticeHolder.getChildren().addAll(0, List.of(lattice, new LatticeNotes(session, tools)));
        workspace.setTop(new OperationBar(session, menus.operations, tools));
        ViewSettings view = session.settings();
        spacetimeChoice
                .getChildren()
                .add(Controls.segments(
                        List.of(true, false),
                        volume -> volume ? "Volume" : "Graph",
                        Bindings.createObjectBinding(
                                session.viewpoint()::showsVolume,
                                view.volume,
                                session.live().findings()),
                        volume -> view.volume.set(Optional.of(volume))));
        session.document()
                .content()
                .subscribe(content -> spacetimeChoice.setDisable(
                        session.document().design().filter(Volume::existsFor).isEmpty()));
        graphHolder.getChildren().add(new GraphView(session));
        graphPane.getChildren().add(new RoundRange(session.viewpoint()));
        findingsHolder.getChildren().add(new FindingsPanel(session).root());
        workspace.setBottom(timeline(menus));
        root.setBottom(new StatusBar(session, tools));
        stageSettings.getChildren().add(new StageBar(session));
        fillToolBar(menus);
        addBlocks(dialogs);
        acceptDrops(menus.files);
        new FileWatch(session.document(), session.viewpoint()).runWhileShowing(stage);
        Controls.keepKeysInTextFields(root);
        bindLabels(stage);
        session.settings().palette.subscribe(palette -> {
            Theme.use(palette);
            Theme.style(root, palette);
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            menus.files.quit();
        });
        // Keys should reach the lattice, not whichever text field the focus would otherwise move on to.
        Stream.of(
                        session.viewpoint().freshStarts(),
                        session.viewpoint().slice().map(Slice::stageIndex),
                        session.settings().tab,
                        session.drafting().shown,
                        tools.current)
                .forEach(value -> value.subscribe(now -> Platform.runLater(() -> {
                    // The caret in the Stim tab can itself be what chose another stage.
                    boolean typing = now instanceof Integer
                            && session.settings().tab.get() == ViewSettings.Tab.STIM
                            && root.lookup("#stim").isFocused();
                    if (workspace.isVisible() && !typing) {
                        lattice.requestFocus();
                    }
                })));
    }

    /** {@code opening} opens the first document. It does so before the first frame, which the analysis then overlaps. */
    public static MainWindow show(
            javafx.stage.Stage stage, FilePrompts prompts, Remembered remembered, Consumer<Session> opening) {
        // Else the first control would load JavaFX's own theme, for nothing.
        Theme.use(WindowLayout.paletteIn(remembered));
        MainWindow window = new MainWindow(stage, prompts, remembered);
        opening.accept(window.session);
        new WindowLayout(stage, List.of(window.outerSplit, window.innerSplit), window.session.settings(), remembered)
                .show(window.root);
        Platform.runLater(window.unsavedWork::offerLost);
        return window;
    }

    /** The blocks take the place of the lattice and of its tools. */
    private void addBlocks(Dialogs dialogs) {
        BooleanProperty shown = session.drafting().shown;
        BlocksPane blocks = new BlocksPane(session, dialogs);
        workspaces.getChildren().add(blocks);
        List<Node> latticeTools = List.copyOf(
                toolBar.getChildren().subList(0, toolBar.getChildren().indexOf(fixButton) - 1));
        shown.subscribe(now -> {
            Controls.show(blocks, now);
            Controls.show(workspace, !now);
            latticeTools.forEach(node -> Controls.show(node, !now));
        });
        Node choice = Controls.segments(List.of(false, true), each -> each ? "Blocks" : "Lattice", shown, shown::set);
        choice.getStyleClass().add("workspace-choice");
        session.document().content().subscribe(content -> choice.setDisable(content instanceof Document.Text));
        ((HBox) menuBar.getParent()).getChildren().add(choice);
    }

    private void acceptDrops(FileCommands files) {
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(event -> {
            // Opening may ask a question, which must wait until the drop is over.
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> files.open(file.toPath())));
            event.setDropCompleted(true);
        });
    }

    public Session session() {
        return session;
    }

    private Node timeline(Menus menus) {
        MenuButton add = new MenuButton("", new FontIcon(Feather.PLUS));
        add.setId("add-stage");
        add.visibleProperty().bind(session.document().content().map(Document.Drawn.class::isInstance));
        add.getStyleClass().addAll("flat", "no-arrow");
        add.setPopupSide(javafx.geometry.Side.TOP);
        add.setTooltip(Controls.tooltip("Add a stage after the current one"));
        add.getItems().setAll(menus.additions());
        return new TimelineView(session, add, new ContextMenu(menus.stage().toArray(MenuItem[]::new)));
    }

    private void fillToolBar(Menus menus) {
        MenuButton subset = new MenuButton("", null, menus.subsets().toArray(MenuItem[]::new));
        subset.setId("subset");
        subset.setFocusTraversable(false);
        subset.setMinWidth(Region.USE_PREF_SIZE);
        session.live().subsetInUse().subscribe(chosen -> {
            subset.setText(chosen.isPlain() ? Words.capitalized(chosen.toString()) : "Custom subset");
            subset.setTooltip(Controls.tooltip("The subset: " + chosen));
        });
        SegmentedButton toolButtons = Controls.segments(tools.all, Tool::name, tools.current, tools.current::set);
        for (int i = 0; i < tools.all.size(); i++) {
            Tool tool = tools.all.get(i);
            toolButtons
                    .getButtons()
                    .get(i)
                    .setTooltip(Controls.tooltip(tool.name() + " (" + tool.shortcut() + "). " + tool.hint()));
        }
        session.document()
                .content()
                .subscribe(content -> IntStream.range(0, tools.all.size())
                        .forEach(i -> Controls.show(toolButtons.getButtons().get(i), tools.applies(tools.all.get(i)))));
        ObjectProperty<EdgeFilter> filter = session.settings().filter;
        toolBar.getChildren()
                .addAll(
                        0,
                        List.of(
                                toolButtons,
                                Controls.label("Show", "muted", "group-label"),
                                Controls.segments(
                                        ViewCommands.ERROR_TYPES,
                                        ViewCommands::nameOf,
                                        filter.map(EdgeFilter::errorTypes),
                                        types -> filter.set(filter.get().withErrorTypes(types))),
                                Controls.label("Hooks relative to", "muted", "group-label"),
                                subset));
        tools.current.subscribe(tool -> {
            toolSettings.getChildren().setAll(tool.settings());
            toolSettings.setVisible(!tool.settings().isEmpty());
        });
        fixButton.setOnAction(event -> session.fixing().fixHooks(Request.DEFAULT));
        fixButton.setTooltip(Controls.tooltip("Find CNOT orders that reach the phenomenological distance (Ctrl+F)"));
        Stream.of(
                        session.document().content(),
                        session.live().findings(),
                        session.fixing().reorderable.property())
                .forEach(value -> value.subscribe(
                        now -> fixButton.setDisable(!session.fixing().canFixHooks())));
        linkButton.selectedProperty().bindBidirectional(session.editor().linked());
        session.document().content().subscribe(text -> Controls.show(linkButton, text instanceof Document.Drawn));
        linkButton.setTooltip(Controls.tooltip(
                "While this is on, an edit reaches every card with the same code, input and output too (L)"));
    }

    private void bindLabels(javafx.stage.Stage stage) {
        sliceTitle
                .textProperty()
                .bind(Bindings.createStringBinding(
                        () -> Words.oneLine(session.viewpoint().onShow().title()),
                        session.settings().layer,
                        session.viewpoint().timelineProperty(),
                        session.viewpoint().slice()));
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> session.document()
                                        .file()
                                        .get()
                                        .map(file -> String.valueOf(file.getFileName()))
                                        .orElse(Words.oneLine(session.document().name()))
                                + (session.document().unsaved().get() ? " •" : "") + " – Hookline",
                        session.document().file(),
                        session.document().unsaved(),
                        session.document().content()));
    }
}
