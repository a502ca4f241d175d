package hookline.app.sources;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Noise;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.design.Design;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.detectors.Audit;
import hookline.engine.distance.Distance;

/** Makes sure that a design which was read from a file stands for it, by analyzing the two apart. */
final class SameCircuit {
    private SameCircuit() {}

    static void require(AnnotatedCircuit file, Design design) {
        Channel channel = Compiled.require(design, Noise.DEFAULT);
        int fixed = Audit.countDeterministic(file.program());
        int derived = Audit.countDeterministic(channel.program());
        // Where a file ends on live qubits, the design adds noiseless layers, and with them parities.
        boolean sameLayers = file.program().outcomeCount() == channel.program().outcomeCount();
        if (sameLayers
                ? fixed != derived
                : design.output().qubits().isEmpty() && design.input().qubits().isEmpty()) {
            throw new InputException("the file has " + size(file.program(), fixed) + ", but the design would have "
                    + size(channel.program(), derived));
        }
        if (file.program().detectorCount() > 0 && file.program().observableCount() > 0) {
            requireSameDistances(
                    Analysis.of(file.withNoise(Noise.DEFAULT), Options.DEFAULT), Analysis.of(channel, Options.DEFAULT));
        }
    }

    private static String size(Program program, int deterministic) {
        return Words.count(program.outcomeCount(), "outcome") + " with " + deterministic + " deterministic parities";
    }

    private static void requireSameDistances(Analysis file, Analysis design) {
        file.ladder().forEach((model, own) -> {
            Distance derived = design.solution(model).distance();
            if (own.lower() > derived.upper() || derived.lower() > own.upper()) {
                throw new InputException("the file's " + Words.lowerCase(model) + " distance is " + own
                        + ", but the design's would be " + derived
                        + ". A design derives all its detectors and observables: it would have "
                        + size(design.program()) + ", where the file has "
                        + size(file.program()));
            }
        });
    }

    static String size(Program program) {
        return Words.count(program.detectorCount(), "detector") + " and "
                + Words.count(program.observableCount(), "observable");
    }
}
