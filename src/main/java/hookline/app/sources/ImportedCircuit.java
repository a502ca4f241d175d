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

    /** The editable design that measures the same checks in the same order. The error says where the two would differ. */
    public Design toDesign() {
        return convert().design();
    }

    /** As {@link #toDesign}, with what the design does not keep. */
    public Conversion convert() {
        DesignRecovery.Recovered recovered;
        try {
            recovered = recover();
        } catch (InputException e) {
            throw refusal(source.name() + " does not have the form of a design: " + e.getMessage(), e);
        }
        GateUse own = GateUse.of(annotated);
        Design design = inGatesLike(
                own,
                recovered
                        .design()
                        .withSettings(recovered
                                .design()
                                .settings()
                                .withNoise(source.noise().orElse(Noise.DEFAULT))));
        GateUse compiled = gatesOf(design);
        String aboutGates = compiled.equals(own) ? "" : gateChange(own, compiled, recovered.exchangesFrames());
        String aboutNoise = source.noise().isPresent() || !annotated.program().hasNoise()
                ? ""
                : "The file's noise is not kept: the design has " + Words.lowerCase(Noise.DEFAULT.model())
                        + " noise with p = " + Words.number(Noise.DEFAULT.probability()) + ".";
        return new Conversion(
                design.describedAs(TextFiles.stem(source.name()), aboutGates),
                Stream.of(aboutGates, aboutNoise)
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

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
