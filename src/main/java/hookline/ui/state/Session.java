package hookline.ui.state;

import static java.util.stream.Collectors.toSet;

import hookline.analysis.Options;
import hookline.circuit.NoiseModel;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Problem;
import hookline.design.Site;
import hookline.design.edit.Cards;
import hookline.design.edit.Edit;
import hookline.design.edit.History;
import hookline.figure.Highlight;
import hookline.figure.Picture;
import hookline.figure.Slice;
import hookline.support.InputException;
import hookline.support.Words;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** One open design: its history, its file, the slice on show, the selection and the live findings. */
public final class Session {
    public final ObjectProperty<Slice> slice = new SimpleObjectProperty<>(new Slice(1, 1));
    /** Whether an edit reaches every card with the same code. */
    public final BooleanProperty linked = new SimpleBooleanProperty(true);

    public final ObjectProperty<Options> options = new SimpleObjectProperty<>(Options.DEFAULT);
    /** A line for the status bar, until the next edit. */
    public final StringProperty notice = new SimpleStringProperty("");
    /** Counts the designs opened, so that views know when to start afresh. */
    public final IntegerProperty opened = new SimpleIntegerProperty();

    public final Selection selection = new Selection();
    public final ViewSettings view = new ViewSettings();
    public final LiveAnalysis live = new LiveAnalysis();

    private final ReadOnlyObjectWrapper<History> history = new ReadOnlyObjectWrapper<>(History.of(Design.empty()));
    private final ObjectProperty<Design> saved =
            new SimpleObjectProperty<>(history.get().design());
    private final ReadOnlyObjectWrapper<Optional<Path>> file = new ReadOnlyObjectWrapper<>(Optional.empty());

    public final BooleanBinding unsaved =
            Bindings.createBooleanBinding(() -> !design().equals(saved.get()), history, saved);

    public Session() {
        options.subscribe((before, now) -> live.restart(design(), options.get()));
        live.findings().subscribe(found -> selection.clearFindings());
        slice.subscribe((before, now) -> {
            if (before.card() != now.card()) {
                selection.sites.set(Set.of());
            }
        });
    }

    public ReadOnlyObjectProperty<History> history() {
        return history.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Path>> file() {
        return file.getReadOnlyProperty();
    }

    public Design design() {
        return history.get().design();
    }

    /** Always a slice that the design has, even in the middle of a change to either. */
    public Slice currentSlice() {
        return slice.get().within(design());
    }

    public int card() {
        return currentSlice().card();
    }

    public Code code() {
        return design().codeAt(card());
    }

    public void open(Design design, Optional<Path> from) {
        live.forget();
        selection.clear();
        saved.set(design);
        file.set(from);
        show(History.of(design));
        slice.set(Slice.of(design, 1));
        linked.set(Cards.isUniform(design));
        view.filter.set(view.filter.get().withRounds(0, Integer.MAX_VALUE));
        opened.set(opened.get() + 1);
    }

    public void markSaved(Path to) {
        saved.set(design());
        file.set(Optional.of(to));
    }

    public void apply(Edit edit) {
        try {
            History changed = history.get().edited(edit.name(), edit.change().apply(design()));
            if (!changed.design().equals(design())) {
                show(changed);
            }
        } catch (InputException e) {
            notice.set(Words.capitalized(String.valueOf(e.getMessage())));
        }
    }

    /** An edit of the code on show. */
    public Edit codeEdit(String name, UnaryOperator<Code> change) {
        int card = card();
        boolean everywhere = linked.get();
        return new Edit(name, design -> Cards.changeCode(design, card, everywhere, change));
    }

    /** An edit of the CNOT orders on show. */
    public Edit orderEdit(String name, UnaryOperator<Code> change) {
        int card = card();
        boolean everywhere = linked.get();
        return new Edit(name, design -> Cards.changeOrders(design, card, everywhere, change));
    }

    public void useSubset(NoiseModel subset) {
        options.set(new Options(subset, options.get().seconds()));
    }

    public void undo() {
        show(history.get().undone());
    }

    public void redo() {
        show(history.get().redone());
    }

    private void show(History changed) {
        live.restart(changed.design(), options.get());
        history.set(changed);
        slice.set(currentSlice());
        selection.sites.set(selection.sites.get().stream()
                .filter(site -> code().checkAt(site).isPresent())
                .collect(toSet()));
        notice.set("");
    }

    public void showRound(int round) {
        slice.set(Slice.ofRound(design(), round).within(design()));
    }

    /** Selects an edge of the findings on show, and goes to its round. */
    public void selectEdge(int edge) {
        live.layout()
                .ifPresent(layout -> selection.explain(
                        () -> Focus.onEdge(layout.analysis(), edge),
                        found -> showRound(layout.round(edge)),
                        notice::set));
    }

    public void selectLightest() {
        live.layout()
                .filter(layout -> layout.analysis().full().witness().isPresent())
                .ifPresent(layout -> selection.explain(
                        () -> Focus.onLightest(layout.analysis()), found -> showConfiguration(), notice::set));
    }

    public void stepConfiguration(int direction) {
        if (selection.focus.get().isEmpty()) {
            selectLightest();
            return;
        }
        selection.changeFocus(focus -> focus.stepped(direction));
        showConfiguration();
    }

    private void showConfiguration() {
        Highlight highlight = selection.highlight.getValue();
        if (highlight.focus().isEmpty() && !highlight.isEmpty()) {
            live.layout()
                    .ifPresent(layout ->
                            showRound(layout.round(highlight.configuration().get(0))));
        }
    }

    public void selectProblem(Problem problem) {
        if (problem.card() != card()) {
            slice.set(Slice.of(design(), Math.min(problem.card(), design().outputCard())));
        }
        selection.problem.set(Optional.of(problem));
    }

    /** The selected checks, or all when none is selected. */
    public Predicate<Check> chosenChecks() {
        Set<Site> sites = selection.sites.get();
        return check -> sites.isEmpty() || sites.contains(check.site());
    }

    public Picture.Subject subject() {
        boolean fresh = !live.stale().get();
        return new Picture.Subject(
                design(),
                live.layout().filter(layout -> fresh),
                currentSlice(),
                view.overlays.get(),
                view.filter.get(),
                fresh ? selection.highlight.getValue() : Highlight.NONE,
                view.camera.get().fitted());
    }
}
