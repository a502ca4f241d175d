package hookline.ui.commands;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.synthesis.surgery.PatchOperation;
import hookline.ui.state.Operating;
import hookline.ui.state.Session;
import hookline.ui.tools.Toolbox;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Menu;

/** The operations on patches, each declared once for its button and its menu item. */
public record OperationCommands(Session session, Toolbox tools) {
    /**
     * One operation.
     *
     * @param label its text on the bar, after that of its group
     * @param operation what it would do at once, if that is known
     */
    public record Entry(
            String label, String name, String help, Supplier<Optional<PatchOperation>> operation, Runnable run) {}

    /** Entries that share a caption, which may be empty. */
    public record Group(String caption, List<Entry> entries) {}

    public List<Group> groups() {
        Operating operating = session.operating();
        return List.of(
                byBasis(
                        "Prepare",
                        basis -> atOnce(
                                basis.name(),
                                "Prepare in " + basis,
                                "The patch starts from a fresh state, and is no input.",
                                () -> new PatchOperation.Prepare(operating.subjects(), Letter.of(basis)))),
                byBasis(
                        "Measure",
                        basis -> new Entry(
                                basis.name().repeat(2),
                                "Measure a Product of " + basis,
                                "Merges two or more patches along a route, and splits them again.",
                                () -> Optional.<PatchOperation>of(
                                                new PatchOperation.Measure(operating.selected(), basis, List.of()))
                                        .filter(measure -> operating.selected().size() > 1),
                                () -> tools.startMeasuring(basis))),
                byBasis(
                        "Read out",
                        basis -> atOnce(
                                basis.name(),
                                "Read Out in " + basis,
                                "Measures every qubit of the patch, which ends it.",
                                () -> new PatchOperation.ReadOut(operating.subjects(), Letter.of(basis)))),
                new Group(
                        "",
                        List.of(
                                atOnce("Idle", "Idle", "Every patch runs d more rounds.", PatchOperation.Idle::new),
                                new Entry(
                                        "Move",
                                        "Move Patch",
                                        "Carries a patch to another place.",
                                        Optional::empty,
                                        () -> tools.startPlacing(false)),
                                new Entry(
                                        "Resize",
                                        "Resize Patch",
                                        "Grows or shrinks a patch.",
                                        Optional::empty,
                                        () -> tools.startPlacing(true)),
                                atOnce(
                                        "Turn",
                                        "Turn Patch",
                                        "Exchanges a patch's X and Z sides, and keeps its state.",
                                        () -> new PatchOperation.Turn(operating.subjects(), false)),
                                atOnce(
                                        "Hadamard",
                                        "Hadamard",
                                        "A logical H, which leaves the patch's sides as they were.",
                                        () -> new PatchOperation.Turn(operating.subjects(), true)))));
    }

    private static Group byBasis(String caption, Function<Basis, Entry> entry) {
        return new Group(caption, Stream.of(Basis.values()).map(entry).toList());
    }

    private Entry atOnce(String label, String name, String help, Supplier<PatchOperation> operation) {
        return new Entry(
                label,
                name,
                help + " It acts on the selected patches, or on all.",
                () -> Optional.of(operation.get()),
                () -> {
                    tools.putDown();
                    session.operating().apply(new Operating.Intent(operation.get(), false));
                });
    }

    Menu menu() {
        return Command.menu(
                "_Surgery",
                groups().stream()
                        .map(group -> group.entries().stream()
                                .map(entry -> new Command(entry.name(), entry.run()))
                                .toList())
                        .toList());
    }
}
