package hookline.synthesis.diagrams;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.design.Design;
import hookline.design.blocks.BlockProblem;
import java.util.List;

/** A diagram is either laid out, or has problems that say why it is not. */
public sealed interface Built {
    /** A design with valid orders, which need not reach the distance yet. */
    record Laid(Design design) implements Built {}

    /** At least one problem. */
    record Refused(List<BlockProblem> problems) implements Built {}

    /** The design, or an error that lists the first problems. */
    default Design require() {
        if (this instanceof Refused refused) {
            throw new InputException(
                    "the diagram has " + Words.count(refused.problems().size(), "problem") + ":\n  "
                            + Words.some(
                                    refused.problems().stream()
                                            .map(BlockProblem::message)
                                            .toList(),
                                    10,
                                    "\n  "));
        }
        return ((Laid) this).design();
    }
}
