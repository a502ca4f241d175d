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
     * @param inverse what Shift makes of it
     */
    public record Entry(
            String label,
            String name,
            String help,
            Supplier<Optional<PatchOperation>> operation,
            Runnable run,
            Optional<Entry> inverse) {
        Entry(String label, String name, String help, Supplier<Optional<PatchOperation>> operation, Runnable run) {
            this(label, name, help, operation, run, Optional.empty());
        }

        public Entry with(boolean shift) {
            return inverse.filter(each -> shift).orElse(this);
        }
    }

    /** Entries that share a caption, which may be empty. */
    public record Group(String caption, List<Entry> entries) {}

    public List<Group> groups() {
        Operating operating = session.operating();
        return List.of(
                byLetter(
                        "Prepare",
                        letter -> atOnce(
                                letter.name(),
                                "Prepare in " + letter,
                                "The patch starts from a fresh state, and is no input.",
                                () -> new PatchOperation.Prepare(operating.subjects(), letter))),
                new Group(
                        "Measure",
                        List.of(
                                product(Basis.X),
                                product(Basis.Z),
                                new Entry(
                                        "Any",
                                        "Measure Any Product",
                                        "Give each patch its own letter, as in Y1·Z2.",
                                        Optional::empty,
                                        tools::startMeasuringAnyProduct))),
                byLetter(
                        "Read out",
                        letter -> atOnce(
                                letter.name(),
                                "Read Out in " + letter,
                                "Measures the patch, which ends it.",
                                () -> new PatchOperation.ReadOut(operating.subjects(), letter))),
                new Group(
                        "",
                        List.of(
                                atOnce(
                                        "H",
                                        "Hadamard",
                                        "A logical H, which leaves the patch's sides as they were.",
                                        () -> new PatchOperation.Turn(operating.subjects(), true)),
                                quarterTurn("S", Basis.Z),
                                quarterTurn("√X", Basis.X))),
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
                                        () -> new PatchOperation.Turn(operating.subjects(), false)))));
    }

    private static Group byLetter(String caption, Function<Letter, Entry> entry) {
        return new Group(caption, Stream.of(Letter.values()).map(entry).toList());
    }

    private Entry product(Basis basis) {
        Operating operating = session.operating();
        return new Entry(
                basis.name().repeat(2),
                "Measure a Product of " + basis,
                "Merges two or more patches along a route, and splits them again.",
                () -> Optional.<PatchOperation>of(new PatchOperation.Measure(operating.selected(), basis, List.of()))
                        .filter(measure -> operating.selected().size() > 1),
                () -> tools.startMeasuring(basis));
    }

    private Entry quarterTurn(String gate, Basis axis) {
        Function<Boolean, Entry> entry = inverse -> atOnce(
                gate,
                gate + (inverse ? "†" : "") + " Gate",
                "Merges the patch with a spare beside it, which is then measured in Y. Hold Shift for " + gate + "†.",
                () -> new PatchOperation.Phase(session.operating().subjects(), axis, inverse));
        Entry plain = entry.apply(false);
        return new Entry(
                gate, plain.name(), plain.help(), plain.operation(), plain.run(), Optional.of(entry.apply(true)));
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
                                .flatMap(entry -> Stream.concat(Stream.of(entry), entry.inverse().stream()))
                                .map(entry -> new Command(entry.name(), entry.run()))
                                .toList())
                        .toList());
    }
}
