package hookline.ui.findings;

import hookline.base.Words;
import hookline.engine.HookGroup;
import hookline.engine.faults.Story;
import hookline.engine.hooks.Hook;
import hookline.engine.hooks.Hooks;
import hookline.ui.paint.Controls;
import hookline.ui.state.Findings;
import hookline.ui.state.Focus;
import hookline.ui.state.Session;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** The hooks, one row for each fault over the rounds of its stage, filtered by class. */
final class HookTable extends VBox {
    private enum Kind {
        BRAZEN,
        HAZARDOUS,
        ALL;

        boolean holds(Hook hook) {
            return this == ALL || (this == BRAZEN ? hook.isBrazen() : hook.isHazardous());
        }

        /** A plus marks a count that undecided hooks may add to. */
        String countIn(Hooks hooks) {
            boolean decided = this == ALL || hooks.isDecided(this == BRAZEN ? Hook::brazen : Hook::hazardous);
            return hooks.count(this::holds) + (decided ? "" : "+");
        }
    }

    private final Session session;
    private final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.BRAZEN);
    private final SegmentedButton kinds = Controls.segments(List.of(Kind.values()), Kind::name, kind, kind::set);
    private final TextField search = new TextField();
    private final TableView<HookGroup> table = new TableView<>();
    /** True while the table follows the selection, so that it does not also lead it. */
    private boolean following;

    HookTable(Session session) {
        this.session = session;
        getStyleClass().add("hooks");
        table.setId("hooks");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        addColumn(
                "",
                44,
                HookTable::marks,
                Comparator.comparingInt(group -> -group.worstNear(0).severity()));
        addColumn(
                "Rounds",
                58,
                HookGroup::roundsText,
                Comparator.comparing(group -> group.rounds().get(0)));
        addColumn(
                "Strikes",
                96,
                group -> group.story().placeText(),
                Comparator.comparingInt(
                        group -> Arrays.stream(group.story().fault().qubits())
                                .findFirst()
                                .orElse(0)));
        addColumn(
                "Spreads to",
                130,
                group -> group.story().spreadText(),
                Comparator.comparing(group -> group.story().spreadText()));

        List<Glossary> terms = List.of(Glossary.BRAZEN, Glossary.HAZARDOUS, Glossary.HOOK);
        IntStream.range(0, terms.size())
                .forEach(i -> kinds.getButtons().get(i).setTooltip(terms.get(i).tooltip()));
        setVgrow(table, Priority.ALWAYS);
        search.setId("hook-filter");
        search.setPromptText("Filter");
        search.setTooltip(Controls.tooltip("Keeps the hooks whose stage, check or qubits contain this text"));
        search.setPrefWidth(0);
        search.textProperty().subscribe((before, now) -> fill());
        HBox.setHgrow(search, Priority.ALWAYS);
        HBox choices = Controls.row(kinds, search);
        choices.getStyleClass().add("choices");
        getChildren().addAll(choices, table);
        table.setMinHeight(0);
        kind.subscribe(chosen -> fill());
        session.live()
                .findings()
                .subscribe(findings -> findings.analyzed()
                        .ifPresent(found -> show(found.analysis().hooks())));
        session.selection().focus.subscribe(focus -> follow());
        table.getSelectionModel().selectedItemProperty().subscribe(group -> {
            if (group != null && !following) {
                session.inspect()
                        .pick(group.worstNear(session.viewpoint().currentSlice().round())
                                .edge());
            }
        });
    }

    private static String marks(HookGroup group) {
        Predicate<Predicate<Hook>> any = kind -> group.hooks().stream().anyMatch(kind);
        return ((any.test(Hook::isBrazen) ? "B " : "")
                        + (any.test(Hook::isHazardous) ? "H " : "")
                        + (any.test(Hook::isUndecided) ? "?" : ""))
                .strip();
    }

    private void addColumn(String title, double width, Function<HookGroup, String> text, Comparator<HookGroup> order) {
        TableColumn<HookGroup, HookGroup> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        Map<String, Tooltip> tooltips = new HashMap<>();
        column.setCellFactory(shown -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable HookGroup group, boolean empty) {
                super.updateItem(group, empty);
                setText(group == null || empty ? "" : text.apply(group));
                getStyleClass().removeAll("brazen", "hazardous");
                if (group != null && title.isEmpty()) {
                    getStyleClass().add(group.hooks().stream().anyMatch(Hook::isBrazen) ? "brazen" : "hazardous");
                    setTooltip(tooltips.computeIfAbsent(
                            Words.capitalized(group.worstNear(0).classes()), Controls::tooltip));
                }
            }
        });
        column.setComparator(order);
        column.setPrefWidth(width);
        column.setReorderable(false);
        table.getColumns().add(column);
    }

    /** Opens on the worst class that has any hooks. */
    private void show(Hooks hooks) {
        for (Kind each : Kind.values()) {
            String name = each == Kind.ALL ? "All" : Words.capitalized(Words.lowerCase(each));
            kinds.getButtons().get(List.of(Kind.values()).indexOf(each)).setText(name + " " + each.countIn(hooks));
        }
        kind.set(
                hooks.count(Hook::isBrazen) > 0
                        ? Kind.BRAZEN
                        : hooks.count(Hook::isHazardous) > 0 ? Kind.HAZARDOUS : Kind.ALL);
        fill();
    }

    private void fill() {
        List<HookGroup> groups = session.live()
                .findings()
                .get()
                .analyzed()
                .map(Findings.Analyzed::groups)
                .orElse(List.of());
        following = true;
        table.getSelectionModel().clearSelection();
        table.getItems()
                .setAll(groups.stream()
                        .filter(this::matches)
                        .flatMap(group -> group.keeping(kind.get()::holds).stream())
                        .toList());
        table.sort();
        following = false;
        table.setPlaceholder(Controls.label(
                kind.get() == Kind.ALL ? "No hooks" : "No " + Words.lowerCase(kind.get()) + " hooks", "muted"));
        selectRow();
    }

    private boolean matches(HookGroup group) {
        String wanted = search.getText().toLowerCase(Locale.ROOT).replace(" ", "");
        Story story = group.story();
        return wanted.isEmpty()
                || Stream.of(
                                session.viewpoint()
                                        .timeline()
                                        .nameOf(Math.min(
                                                story.moment().stageIndex(),
                                                session.viewpoint().timeline().outputIndex())),
                                story.placeText(),
                                story.spreadText())
                        .anyMatch(text ->
                                text.toLowerCase(Locale.ROOT).replace(" ", "").contains(wanted));
    }

    private void follow() {
        session.selection()
                .focus
                .get()
                .flatMap(Focus::hook)
                .filter(hook -> !kind.get().holds(hook))
                .ifPresent(hook ->
                        kind.set(hook.isBrazen() ? Kind.BRAZEN : hook.isHazardous() ? Kind.HAZARDOUS : Kind.ALL));
        selectRow();
    }

    private void selectRow() {
        Optional<HookGroup> row = session.selection()
                .focus
                .get()
                .flatMap(Focus::hook)
                .flatMap(hook -> table.getItems().stream()
                        .filter(group -> group.hooks().contains(hook))
                        .findFirst());
        following = true;
        if (row.isEmpty()) {
            table.getSelectionModel().clearSelection();
        } else if (!row.get().equals(table.getSelectionModel().getSelectedItem())) {
            table.getSelectionModel().select(row.get());
            table.scrollTo(Math.max(0, table.getSelectionModel().getSelectedIndex() - 1));
        }
        following = false;
    }
}
