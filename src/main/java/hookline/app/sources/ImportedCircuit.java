package hookline.app.sources;

import hookline.base.InputException;
import hookline.base.Remedy;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.circuit.Noise;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.extraction.Extraction;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.engine.faults.Faults;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A circuit or an error model from a file.
 *
 * @param notes what the user should know about how it was read or changed
 */
public record ImportedCircuit(Import source, AnnotatedCircuit annotated, List<String> notes) implements CircuitSource {
    /** Drawn with the places that its qubits had before an edit, if it gives none itself. */
    public ImportedCircuit keeping(Map<Integer, Place> places) {
        return new ImportedCircuit(source, annotated.keeping(places), notes);
    }

    /** The editable design that has the same gates. The error says what no design can hold. */
    public Design toDesign() {
        return convert().design();
    }

    /**
     * As {@link #toDesign}, with what the design does not keep. It has checks if they give just the file's gates. The gates
     * change only if nothing else works, as for a circuit off the lattice that states no parities.
     */
    public Conversion convert() {
        if (source.errorModel()) {
            throw new InputException(source.name() + " is an error model, which has no gates to make a design of");
        }
        if (hasGatesOfChecks() && hasFormOfDesign()) {
            return inChecks(DesignRecovery.of(annotated));
        }
        Conversion kept;
        try {
            kept = KeptGates.of(
                    source.noise().isEmpty()
                            ? annotated
                            : source.withNoise(Optional.empty()).load().annotated());
        } catch (InputException e) {
            if (hasFormOfDesign()) {
                return inChecks(DesignRecovery.of(annotated));
            }
            throw refusal(source.name() + " cannot become a design: " + e.getMessage(), e);
        }
        return finished(kept.design(), "", kept.changes());
    }

    /** The design that measures the same checks in the same order, in its own gates. The error says where the two would differ. */
    public Conversion asChecks() {
        DesignRecovery.Recovered recovered;
        try {
            recovered = recover();
        } catch (InputException e) {
            throw refusal(source.name() + " does not have the form of a design of checks: " + e.getMessage(), e);
        }
        return inChecks(recovered);
    }

    private boolean hasGatesOfChecks() {
        try {
            GateUse own = GateUse.of(annotated);
            return gatesOf(inGatesLike(own, DesignRecovery.of(annotated).design()))
                    .equals(own);
        } catch (InputException noChecks) {
            return false;
        }
    }

    private Conversion inChecks(DesignRecovery.Recovered recovered) {
        GateUse own = GateUse.of(annotated);
        Design design = inGatesLike(own, recovered.design());
        Channel channel = Compiled.require(design, Noise.DEFAULT);
        GateUse compiled = GateUse.of(channel.annotated());
        String aboutParities = SameCircuit.size(channel.program()).equals(SameCircuit.size(program()))
                ? ""
                : "The design derives " + SameCircuit.size(channel.program()) + ", where the file has "
                        + SameCircuit.size(program()) + ".";
        String aboutGates = compiled.equals(own) ? "" : gateChange(own, compiled, recovered.exchangesFrames());
        return finished(
                design,
                aboutGates,
                Stream.of(aboutGates, aboutParities)
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

    /** With the file's name, and the noise that was chosen for it. */
    private Conversion finished(Design design, String description, List<String> changes) {
        Noise noise = source.noise()
                .map(chosen -> design.statesParities() ? chosen.withoutRounds() : chosen)
                .orElse(design.settings().noise());
        Stream<String> aboutNoise =
                source.noise().isPresent() || !annotated.program().hasNoise()
                        ? Stream.empty()
                        : Stream.of("The file's noise is not kept: the design has " + Words.lowerCase(noise.model())
                                + " noise with p = " + Words.number(noise.probability()) + ".");
        return new Conversion(
                design.withSettings(design.settings().withNoise(noise))
                        .describedAs(TextFiles.stem(source.name()), description),
                Stream.concat(changes.stream(), aboutNoise).toList());
    }

    /** Whether {@link #asChecks} works. */
    public boolean hasFormOfDesign() {
        return succeeds(this::recover);
    }

    private DesignRecovery.Recovered recover() {
        DesignRecovery.Recovered recovered = DesignRecovery.of(annotated);
        SameCircuit.require(annotated, recovered.design());
        return recovered;
    }

    /** In CZ gates if that gives just the file's gates, and else in CX. */
    private static Design inGatesLike(GateUse file, Design design) {
        Design inCz = design.withChip(design.settings().chip().with(Chip.Gates.CZ));
        return file.counts().containsKey(Gate.CZ.name()) && gatesOf(inCz).equals(file) ? inCz : design;
    }

    private static GateUse gatesOf(Design design) {
        return GateUse.of(Compiled.require(design, Noise.DEFAULT).annotated());
    }

    private static String gateChange(GateUse file, GateUse design, boolean exchangesFrames) {
        return "The gates changed"
                + (exchangesFrames
                        ? ": X and Z were exchanged on some data qubits, so the design is the CSS form of the file's code, which biased noise strikes differently. "
                        : ". ")
                + (file.toString().equals(design.toString())
                        ? "Both have " + file + ", but not on the same qubits in the same layers"
                        : "The file has " + file + ", and the design has " + design)
                + ". Error rates can differ.";
    }

    /** Each way out is tried before it is recommended. */
    private InputException refusal(String message, InputException cause) {
        if (!source.errorModel()
                && source.detectors() != Import.Detectors.MENDED
                && succeeds(() -> DesignRecovery.of(annotated))
                && succeeds(() -> source.with(Import.Detectors.MENDED).load().recover())) {
            return new InputException(message, cause).with(Optional.of(Remedy.MEND_THEN_CONVERT));
        }
        if (source.errorModel() || !succeeds(() -> Faults.of(program()))) {
            return new InputException(message, cause);
        }
        boolean reorderable = program().detectorCount() > 0
                && program().observableCount() > 0
                && succeeds(() -> Extraction.of(annotated));
        return new InputException(message + "\nKeep it as a circuit: it can be analyzed as it is.", cause)
                .with(Optional.of(Remedy.REORDER_CIRCUIT).filter(remedy -> reorderable));
    }

    private static boolean succeeds(Runnable step) {
        try {
            step.run();
            return true;
        } catch (InputException refused) {
            return false;
        }
    }
}
