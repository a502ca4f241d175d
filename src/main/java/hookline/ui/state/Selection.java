package hookline.ui.state;

import hookline.base.lattice.DataPauli;
import hookline.base.lattice.PauliTrace;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.annotated.Warning;
import hookline.design.Problem;
import hookline.figure.Highlight;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The one selection that all views share: some checks, a problem, or an edge with its configuration. */
public final class Selection {
    public final ObjectProperty<Set<Site>> sites = new SimpleObjectProperty<>(Set.of());
    /** One qubit of each selected patch. Unlike checks, patches stay selected from card to card. */
    public final ObjectProperty<List<Point>> patches = new SimpleObjectProperty<>(List.of());

    public final ObjectProperty<Optional<Problem>> problem = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Optional<Focus>> focus = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<List<Highlight.Placed>> paulis = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<PauliTrace> trace = new SimpleObjectProperty<>(PauliTrace.NONE);
    public final ObjectProperty<Optional<Warning>> warning = new SimpleObjectProperty<>(Optional.empty());
    /** A failure of the decoder, which unlike the focus is no minimal configuration. */
    public final ObjectProperty<Optional<Highlight>> failure = new SimpleObjectProperty<>(Optional.empty());

    public final ObservableValue<Highlight> highlight = Bindings.createObjectBinding(
            () -> focus.get()
                    .map(Focus::highlight)
                    .or(failure::get)
                    .orElse(Highlight.of(trace.get()).withPaulis(paulis.get())),
            focus,
            failure,
            paulis,
            trace);
    public final ObjectProperty<OptionalInt> hovered = new SimpleObjectProperty<>(OptionalInt.empty());

    /** The line of an imported text to point at, or 0. */
    public final IntegerProperty line = new SimpleIntegerProperty();

    private final Background explainer = new Background("explanation");

    void explain(Supplier<Focus> work, Consumer<Focus> then, Consumer<String> onFailure) {
        explainer.start(
                window -> {
                    Focus found = work.get();
                    window.execute(() -> {
                        trace.set(PauliTrace.NONE);
                        warning.set(Optional.empty());
                        focus.set(Optional.of(found));
                        then.accept(found);
                    });
                },
                onFailure);
    }

    /** Edges are numbered afresh by each analysis, so what refers to them cannot outlive it. */
    public void clearFindings() {
        explainer.cancel();
        line.set(0);
        failure.set(Optional.empty());
        paulis.set(List.of());
        trace.set(PauliTrace.NONE);
        warning.set(Optional.empty());
        focus.set(Optional.empty());
        hovered.set(OptionalInt.empty());
        problem.set(Optional.empty());
    }

    /** Shows an operator or a fix-up in place of any other finding. */
    public void show(DataPauli pauli, int round) {
        clearFindings();
        paulis.set(List.of(new Highlight.Placed(pauli, round)));
    }

    void show(PauliTrace shown) {
        clearFindings();
        trace.set(shown);
    }

    public void selectPatch(Point qubit) {
        sites.set(Set.of());
        patches.set(List.of(qubit));
    }

    public void clear() {
        clearFindings();
        patches.set(List.of());
        sites.set(Set.of());
    }

    public void changeFocus(UnaryOperator<Focus> change) {
        focus.set(focus.get().map(change));
    }
}
