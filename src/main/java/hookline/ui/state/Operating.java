package hookline.ui.state;

import hookline.app.report.Reasons;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.compiler.Channel;
import hookline.design.edit.Edit;
import hookline.synthesis.surgery.PatchOperation;
import hookline.synthesis.surgery.Plan;
import hookline.synthesis.surgery.Planner;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Operations on patches: the one that the user is considering, with its preview, and the one that was last made. */
public final class Operating {
    /** An operation that the user means to make.
     * @param amends whether it takes the place of the last operation
     */
    public record Intent(PatchOperation operation, boolean amends) {}

    /** What an operation would do.
     * @param text the operation's name and logical action, or why it cannot be done */
    public record Preview(Plan plan, String text) {}

    private record Done(Design before, PatchOperation operation, Design after) {}

    public final ObjectProperty<Optional<Intent>> considered = new SimpleObjectProperty<>(Optional.empty());

    private final Derived<Preview> preview;
    private final Document document;
    private final Viewpoint viewpoint;
    private final Editor editor;
    private Optional<Done> done = Optional.empty();

    Operating(Document document, Viewpoint viewpoint, Editor editor) {
        this.document = document;
        this.viewpoint = viewpoint;
        this.editor = editor;
        preview = new Derived<>(
                "preview",
                () -> considered
                        .get()
                        .filter(intent -> document.design().isPresent())
                        .map(intent -> {
                            Design base = baseOf(intent);
                            return () -> preview(base, intent.operation());
                        }),
                viewpoint.notice()::set,
                considered);
        document.content().subscribe((before, now) -> considered.set(Optional.empty()));
    }

    public ReadOnlyObjectProperty<Optional<Preview>> preview() {
        return preview.property();
    }

    private static Preview preview(Design base, PatchOperation operation) {
        Plan plan = Planner.plan(base, operation);
        return new Preview(
                plan,
                plan instanceof Plan.Ready ready
                        ? operation.name() + ". " + ready.summary() + "\n"
                                + Reasons.ofOutlook(
                                        Channel.compile(ready.design(), Noise.DEFAULT.withModel(NoiseModel.NONE)))
                        : Advice.WORDING.after(((Plan.Refused) plan).reason(), ((Plan.Refused) plan).remedy()));
    }

    private Optional<Done> standing() {
        return done.filter(last -> document.design().equals(Optional.of(last.after())));
    }

    /** The last operation, while nothing else has been edited. */
    public Optional<PatchOperation> last() {
        return standing().map(Done::operation);
    }

    private Design baseOf(Intent intent) {
        return standing().filter(last -> intent.amends()).map(Done::before).orElseGet(editor::design);
    }

    /** The patch that a qubit belongs to at the end of the design, or else on the card on show. */
    public Optional<Code> patchAt(Point qubit) {
        return document.design().stream()
                .flatMap(design -> Stream.of(design.codeAt(design.stages().size()), editor.code()))
                .filter(code -> code.qubits().contains(qubit))
                .flatMap(code -> Patches.of(code).stream())
                .filter(part -> part.qubits().contains(qubit))
                .findFirst();
    }

    /** The qubit that names a patch. It is near the middle, so that it stays in the patch through a shift. */
    public static Point nameOf(Code patch) {
        Place middle = Box.around(patch.qubits()).orElseThrow().middle();
        return Collections.min(
                patch.qubits(),
                Comparator.comparingDouble(qubit -> Math.hypot(qubit.x() - middle.x(), qubit.y() - middle.y())));
    }

    /** The selected patches, or those of the selected checks. */
    public List<Point> selected() {
        List<Point> named = viewpoint.selection().patches.get();
        Set<Site> sites = viewpoint.selection().sites.get();
        Stream<Point> qubits = sites.isEmpty()
                ? named.stream()
                : Patches.of(editor.code()).stream()
                        .filter(part -> part.checks().stream().anyMatch(check -> sites.contains(check.site())))
                        .map(Operating::nameOf);
        return qubits.flatMap(qubit -> patchAt(qubit).stream())
                .map(Operating::nameOf)
                .distinct()
                .toList();
    }

    /** Those that are selected, or else all of the last card that has any. */
    public List<Point> subjects() {
        return !selected().isEmpty()
                ? selected()
                : document.design().stream()
                        .flatMap(
                                design -> IntStream.iterate(design.stages().size(), card -> card >= 0, card -> card - 1)
                                        .mapToObj(design::codeAt)
                                        .filter(code -> !code.qubits().isEmpty())
                                        .limit(1))
                        .flatMap(code -> Patches.of(code).stream())
                        .map(Operating::nameOf)
                        .toList();
    }

    /** One undo step. An operation that cannot be done stays on show, with the reason. */
    public void apply(Intent intent) {
        Design base = baseOf(intent);
        editor.later(
                () -> Planner.plan(base, intent.operation()),
                plan -> {
                    if (plan instanceof Plan.Ready ready) {
                        commit(base, intent.operation(), ready.design());
                    } else {
                        considered.set(Optional.of(intent));
                    }
                },
                viewpoint.notice()::set);
    }

    /** The merge of a measurement, the first new Y transition of any other operation, or else the last stage. */
    private static int cardThatMatters(Design base, PatchOperation operation, Design result) {
        int last = result.stages().size();
        int kept = (int) IntStream.range(0, base.stages().size())
                .takeWhile(i -> base.stages().get(i).equals(result.stages().get(i)))
                .count();
        IntPredicate matters = operation instanceof PatchOperation.Measure measure
                ? card -> Patches.connected(result.codeAt(card).qubits()).stream()
                        .anyMatch(part -> part.containsAll(measure.patches()))
                : card -> result.roundsAt(card).filter(Stage.Rounds::hasGates).isPresent();
        return IntStream.rangeClosed(kept + 1, kept + last - base.stages().size())
                .filter(matters)
                .findFirst()
                .orElse(last);
    }

    private void commit(Design base, PatchOperation operation, Design result) {
        if (!base.equals(editor.design())) {
            document.undo();
        }
        done = Optional.of(new Done(base, operation, result));
        editor.apply(new Edit(operation.name(), design -> result));
        if (result.stages().size() > base.stages().size()) {
            editor.linked().set(false);
            viewpoint.showCard(cardThatMatters(base, operation, result));
        }
        if (operation instanceof PatchOperation.Move move) {
            viewpoint.selection().selectPatch(move.to());
        } else if (operation instanceof PatchOperation.Resize resize) {
            viewpoint.selection().selectPatch(resize.box().topLeft());
        } else if (operation instanceof PatchOperation.ReadOut) {
            viewpoint.selection().patches.set(List.of());
        }
    }
}
