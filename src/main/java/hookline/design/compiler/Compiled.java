package hookline.design.compiler;

import static java.util.stream.Collectors.joining;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Noise;
import hookline.design.Design;
import hookline.design.Problem;
import java.util.List;

/** A design is either a channel, or has problems that say why it is not. */
public sealed interface Compiled permits Channel, Compiled.Invalid {
    /** At least one problem. */
    record Invalid(List<Problem> problems) implements Compiled {}

    /** The channel, or an error that lists the first problems. */
    static Channel require(Design design, Noise noise) {
        Compiled compiled = Channel.compile(design, noise);
        if (compiled instanceof Invalid invalid) {
            List<Problem> problems = invalid.problems();
            String listed = problems.stream()
                    .limit(10)
                    .map(problem -> "\n  " + problem.text(design))
                    .collect(joining());
            throw new InputException("the design has " + Words.count(problems.size(), "problem") + ":" + listed
                    + (problems.size() > 10 ? "\n  and " + (problems.size() - 10) + " more" : ""));
        }
        return (Channel) compiled;
    }
}
