package hookline.ui.state;

import static java.util.stream.Collectors.toSet;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Stage;
import hookline.design.Symmetry;
import hookline.design.edit.Clippings;
import hookline.design.edit.Edit;
import hookline.design.edit.StageEdits;
import hookline.design.edit.WholeDesign;
import hookline.synthesis.orders.LocalFixes;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Makes edits of the open design, at the card on show. */
public final class Editor {
    public static final String NO_ORDERS =
            "CNOT orders do not apply to mid-cycle rounds. Edit their gates with the Gate tool,"
                    + " or go back to checks with Chip → Drop the Fit.";

    private static final String NOT_A_DESIGN = "this applies to a design, and not to Stim text.";

    private final Document document;
    private final Viewpoint viewpoint;
    private final BooleanProperty linked = new SimpleBooleanProperty(true);
    private final ObjectProperty<Code> copied = new SimpleObjectProperty<>(Code.EMPTY);
    private List<GateRound> copiedGates = List.of();
    private final Background background = new Background("edit");

    /** How the link stood when each version of the design was left, for Undo and Redo to restore. */
    private final IdentityHashMap<Design, Boolean> links = new IdentityHashMap<>();

    private final ObjectProperty<Optional<String>> refusal = new SimpleObjectProperty<>(Optional.empty());

    private final ObjectProperty<Optional<String>> remark = new SimpleObjectProperty<>(Optional.empty());

    Editor(Document document, Viewpoint viewpoint) {
        this.document = document;
        this.viewpoint = viewpoint;
        document.content().subscribe((before, now) -> {
            background.cancel();
            refusal.set(Optional.empty());
            remark.set(Optional.empty());
            if (before instanceof Document.Drawn old && now instanceof Document.Drawn drawn) {
                links.put(old.history().present(), linked.get());
                linked.set(links.getOrDefault(drawn.history().present(), linked.get()));
            }
        });
        document.opened().subscribe((before, now) -> {
            background.cancel();
            links.clear();
            linked.set(document.design().filter(StageEdits::isUniform).isPresent());
        });
    }

    /** Whether an edit reaches every card with the same code. */
    public BooleanProperty linked() {
        return linked;
    }

    /** Why the last edit was not made, or what it lost, until the next one. */
    public ObjectProperty<Optional<String>> refusal() {
        return refusal;
    }

    /** What else the last edit changed, until the next one. */
    public ObjectProperty<Optional<String>> remark() {
        return remark;
    }

    /** Checks that were copied, with their qubits. */
    public ObjectProperty<Code> copied() {
        return copied;
    }

    public Selection selection() {
        return viewpoint.selection();
    }

    public int card() {
        return viewpoint.card();
    }

    /** For commands that are offered only while a design is open. */
    public Design design() {
        return document.design().orElseThrow(() -> new InputException(NOT_A_DESIGN));
    }

    /** The stage on show. The input, the output and a file have none. */
    public Optional<Stage> stage() {
        return document.design().flatMap(design -> design.stageAt(card()));
    }

    public boolean runsMidCycle() {
        return document.design().filter(Design::runsMidCycle).isPresent();
    }

    public Optional<Stage.Rounds> rounds() {
        return document.design().flatMap(design -> design.roundsAt(card()));
    }

    /** The checks on show, of which a file has none. */
    public Code code() {
        return document.design().map(design -> design.codeAt(card())).orElse(Code.EMPTY);
    }

    /** Tells whether the design changed. An edit that is refused leaves its reason. */
    public boolean apply(Edit edit) {
        try {
            Design before = design();
            Design after = edit.change().apply(before);
            document.changeHistory(history -> history.edited(edit.name(), after));
            // An edit that parts the cards, such as a merge, means them to differ.
            if (StageEdits.isUniform(before) && !StageEdits.isUniform(after)) {
                linked.set(false);
            }
            if (before.settings().fit().isPresent() && after.settings().fit().isEmpty()) {
                remark.set(Optional.of("This edit dropped the " + (before.runsMidCycle() ? "mid-cycle " : "")
                        + "fit to the chip. Undo brings it back."));
            }
            return !after.equals(before);
        } catch (InputException e) {
            refuse(e);
            return false;
        }
    }

    /** For a design that the user has chosen as a whole, and that needs no warning of what it lacks. */
    public void replace(String name, Design chosen) {
        if (apply(new Edit(name, before -> chosen))) {
            remark.set(Optional.empty());
        }
    }

    void refuse(InputException e) {
        refusal.set(Optional.of(Words.capitalized(e.text(Advice.WORDING)).replaceFirst("\\.?$", ".")));
    }

    /** What the edit would give, unless it would be refused or change nothing. */
    public Optional<Design> preview(Edit edit) {
        try {
            return Optional.of(edit.change().apply(design())).filter(after -> !after.equals(design()));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** Work in the background whose result changes the document, unless an edit or another file comes first. */
    public <T> void later(Supplier<T> work, Consumer<T> use, Consumer<String> onFailure) {
        background.start(
                window -> {
                    T result = work.get();
                    window.execute(() -> use.accept(result));
                },
                onFailure);
    }

    /** An edit of the code on show. */
    public Edit codeEdit(String name, UnaryOperator<Code> change) {
        int card = card();
        boolean everywhere = linked.get();
        return new Edit(
                name,
                design -> StageEdits.changeCode(
                        design, card, everywhere, code -> LocalFixes.fitted(code, change.apply(code))));
    }

    /** Moves, mirrors or turns the chosen checks, with their gates. If every check is selected, that is the whole design. */
    public Edit moveEdit(String name, Symmetry symmetry) {
        Set<Site> selected = selection().sites.get();
        if (!selected.isEmpty() && code().checks().stream().allMatch(check -> selected.contains(check.site()))) {
            return WholeDesign.move(name, symmetry);
        }
        int card = card();
        boolean everywhere = linked.get();
        Predicate<Check> chosen = chosenChecks();
        return codeEdit(name, code -> Clippings.move(code, chosen, symmetry))
                .after(design -> Clippings.moveGates(design, card, everywhere, chosen, symmetry));
    }

    public void copySelection(Design design) {
        copiedGates = Clippings.copyGates(design, card(), chosenChecks());
        copied().set(Clippings.copy(code(), chosenChecks()));
    }

    /** Puts down the copied checks, with their gates. */
    public Edit pasteEdit(Symmetry shift) {
        int card = card();
        Code clipping = shift.apply(copied().get());
        List<GateRound> gates =
                copiedGates.stream().map(round -> round.moved(shift::apply)).toList();
        return codeEdit("Paste", code -> Clippings.paste(code, clipping))
                .after(design -> Clippings.pasteGates(design, card, gates));
    }

    /** An edit of the CNOT orders on show. */
    public Edit orderEdit(String name, UnaryOperator<Code> change) {
        int card = card();
        boolean everywhere = linked.get();
        return new Edit(name, design -> {
            requireOrders(design);
            design.roundsAt(card).ifPresent(stage -> requireOwnOrders(stage, change));
            return StageEdits.changeOrders(design, card, everywhere, change);
        });
    }

    /** Returns the design, unless it runs in a way to which CNOT orders mean nothing. */
    public static Design requireOrders(Design design) {
        if (design.runsMidCycle()) {
            throw new InputException(NO_ORDERS);
        }
        return design;
    }

    private static void requireOwnOrders(Stage.Rounds stage, UnaryOperator<Code> change) {
        if (stage.hasGates()) {
            Stage.Rounds changed = stage.withCode(change.apply(stage.code()));
            if (!changed.equals(stage) && changed.ordinaryChecks(0).equals(stage.ordinaryChecks(0))) {
                throw new InputException(
                        "these checks are left to gates, and have no order. Move the gates with the Gate tool");
            }
        }
    }

    /** The selected checks, or all when none is selected. */
    public Predicate<Check> chosenChecks() {
        Set<Site> sites = selection().sites.get();
        return check -> sites.isEmpty() || sites.contains(check.site());
    }

    /** Moves, mirrors or turns the chosen checks, which stay selected. */
    public void transformSelection(String name, Symmetry symmetry) {
        Set<Site> moved = selection().sites.get().stream().map(symmetry::apply).collect(toSet());
        if (apply(moveEdit(name, symmetry))) {
            selection().sites.set(moved);
        }
    }
}
