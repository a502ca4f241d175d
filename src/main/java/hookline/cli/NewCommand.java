package hookline.cli;

import hookline.app.Format;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.design.Design;
import hookline.design.Order;
import hookline.design.Orders;
import hookline.design.Problem;
import hookline.design.Template;
import hookline.design.Validation;
import hookline.design.edit.Scheduling;
import hookline.design.file.DesignFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;

record NewCommand(Arguments given, Console console) {

    private static final Option DISTANCE = Usage.option(
            "-d --distance D",
            "The code distance (default: 5). A memory also takes a rectangle: 3x5 is 3 qubits wide and 5 high.");
    private static final Option ROUNDS =
            Usage.option("--rounds N", "The length of the long stages (default: D, or a rectangle's shorter side).");
    private static final Option X_ORDER = Usage.option(
            "--x-order ORDER", "The CNOT order of X checks in every stage, such as NW,SW,NE,SE. A - is an idle step.");
    private static final Option Z_ORDER = Usage.option("--z-order ORDER", "The same for Z checks.");
    private static final Option OUTPUT = Usage.option("-o --output FILE", "The design file to write.");

    static final Usage USAGE = new Usage(
            "Writes a design from a template.",
            Operands.one(
                    "TEMPLATE",
                    "memory, xx, zz, move, cnot, hadamard, y-memory, prepare-y, measure-y, s or xzzx-memory."),
            List.of(DISTANCE, ROUNDS, X_ORDER, Z_ORDER, OUTPUT));

    int run() {
        String template = given.operands().get(0);
        List<Integer> sides = given.parsed(
                        DISTANCE, NewCommand::sides, "a whole number within range, or a rectangle such as 3x5")
                .orElse(List.of(5));
        Path output = given.path(OUTPUT).orElseThrow(() -> given.missing(OUTPUT));
        if (Format.named(output).isPresent()) {
            throw new InputException(
                    output + ": a design's name should end in .hookline; \"hookline export\" writes the other formats");
        }
        Design design = Words.choice(Template.class, template)
                .at(
                        sides.get(0),
                        sides.get(sides.size() - 1),
                        given.integer(ROUNDS).orElse(Collections.min(sides)));
        design = ordered(ordered(design, Basis.X, X_ORDER), Basis.Z, Z_ORDER);
        DesignFile.write(design, output);
        List<Problem> problems = Validation.problemsOf(design);
        if (!problems.isEmpty()) {
            console.tell("wrote " + output + ", but it has " + Words.count(problems.size(), "problem")
                    + ". The first is in " + problems.get(0).text(design));
        }
        return Main.SUCCESS;
    }

    private static List<Integer> sides(String text) {
        return Stream.of(text.split("[xX×]", 2)).map(Integer::valueOf).toList();
    }

    private Design ordered(Design design, Basis basis, Option option) {
        return given.text(option)
                .map(text -> {
                    Order order = InputException.naming("--" + option.getLongOpt(), () -> Order.parseWhole(text));
                    return Scheduling.everywhere(
                            design, check -> check.basis() == basis, new Orders(text, order, order));
                })
                .orElse(design);
    }
}
