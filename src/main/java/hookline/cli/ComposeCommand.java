package hookline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.app.report.Diagnosis;
import hookline.app.report.JsonReport;
import hookline.app.report.TextReport;
import hookline.app.sources.DesignSource;
import hookline.base.InputException;
import hookline.base.Remedy;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.design.Design;
import hookline.design.compiler.Channel;
import hookline.design.file.JsonLayout;
import hookline.engine.Options;
import hookline.synthesis.composition.CompositionTheorem;
import hookline.synthesis.composition.Joining;
import hookline.synthesis.composition.SharedSettings;
import hookline.synthesis.composition.TimeLocality;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;

record ComposeCommand(Arguments given, Console console) {

    private static final Option SIDE_BY_SIDE =
            Usage.option("--side-by-side", "Run the designs at the same time, each to the right of the last.");
    private static final Option ALIGN = Usage.option("--align", "Shift each design to where the one before it ends.");
    private static final Option THEOREM =
            Usage.option("--theorem", "Treat the files as a set, and tell whether their sequences keep the distance.");
    private static final Option DISTANCE = Usage.option(
            "-d --distance D", "The distance for the theorem (default: the least that a design has alone).");
    private static final Option TIME_LIMIT =
            Usage.option("--time-limit SECONDS", "For each analysis whose faults are not graph-like (default: 10).");
    private static final Option JSON = Usage.option("--json", "Print the report as JSON.");
    private static final Option OUTPUT = Usage.option("-o --output OUT", "Write the joined design.");

    static final Usage USAGE = new Usage(
            "Joins designs in time or side by side, or applies the composition theorem to a set of them.",
            Operands.several("FILE", "The designs, in order."),
            List.of(SIDE_BY_SIDE, ALIGN, THEOREM, DISTANCE, TIME_LIMIT, JSON, OUTPUT));

    int run() {
        boolean theoremOnly = given.flag(THEOREM);
        boolean sideBySide = given.flag(SIDE_BY_SIDE);
        Optional<Integer> distance = given.integer(DISTANCE);
        if (theoremOnly && (given.flag(OUTPUT) || sideBySide || given.flag(ALIGN))) {
            throw new InputException("--theorem joins nothing, so it takes none of -o, --side-by-side and --align");
        }
        if (distance.isPresent() && distance.get() < 1) {
            throw new InputException("--distance must be at least 1, not " + distance.get());
        }
        if (distance.isPresent() && sideBySide) {
            console.tell("--distance is for the theorem, which does not apply side by side.");
        }
        Optional<DesignOutput> target = given.path(OUTPUT).map(DesignOutput::new);
        Options options = Options.DEFAULT.withSeconds(given.number(TIME_LIMIT).orElse(Options.DEFAULT_SECONDS));
        List<Design> parts = new ArrayList<>(given.operands().stream()
                .map(name -> Input.asDesign(TextFiles.path(name), console::tell))
                .toList());
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        StringBuilder text = new StringBuilder();
        if (!theoremOnly) {
            Design joined = join(parts);
            Channel channel = new DesignSource(joined).load();
            target.ifPresent(each -> each.write(joined));
            Diagnosis diagnosis = Diagnosis.thorough(channel, options, bounds -> {});
            TimeLocality locality = TimeLocality.of(channel);
            root.setAll(JsonReport.tree(diagnosis, Optional.empty(), Remedy.PLAIN)
                    .put("timeLocal", locality.holds())
                    .put("timeLocalParts", locality.parts()));
            text.append(TextReport.of(diagnosis, Optional.empty(), Remedy.PLAIN))
                    .append('\n');
            for (String change : SharedSettings.changes(parts, joined)) {
                root.withArrayProperty("notes").add(change);
                text.append(change).append('\n');
            }
            text.append("The result is " + locality + ".\n");
        }
        boolean holds = true;
        if (!sideBySide) {
            CompositionTheorem theorem =
                    CompositionTheorem.of(parts.stream().distinct().toList(), given.optionalInt(DISTANCE), options);
            describe(theorem, root.putObject("theorem"), text);
            holds = theorem.holds();
        }
        console.out().print(given.flag(JSON) ? JsonLayout.text(root) : text);
        return holds || !theoremOnly ? Main.SUCCESS : Main.TARGET_MISSED;
    }

    /** Leaves each of the parts where it was placed. */
    private Design join(List<Design> parts) {
        Design joined = parts.get(0);
        for (int i = 1; i < parts.size(); i++) {
            Design before = joined;
            Design next = given.flag(ALIGN) ? Joining.aligned(before, parts.get(i)) : parts.get(i);
            parts.set(i, next);
            joined = InputException.naming(
                    given.operands().get(i - 1) + " and " + given.operands().get(i),
                    () -> given.flag(SIDE_BY_SIDE) ? Joining.sideBySide(before, next) : Joining.inTime(before, next));
        }
        return joined;
    }

    private static void describe(CompositionTheorem theorem, ObjectNode node, StringBuilder text) {
        ArrayNode conditions = node.put("distance", theorem.distance())
                .put("holds", theorem.holds())
                .put("verdict", theorem.verdict())
                .putArray("conditions");
        text.append(Words.oneLine(theorem.verdict())).append('\n');
        for (CompositionTheorem.Condition condition : theorem.conditions()) {
            conditions
                    .addObject()
                    .put("subject", condition.subject())
                    .put("finding", condition.finding())
                    .put("holds", condition.holds());
            text.append(condition.holds() ? "  holds  " : "  FAILS  ")
                    .append(Words.oneLine(condition.toString()))
                    .append('\n');
        }
    }
}
