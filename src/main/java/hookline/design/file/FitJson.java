package hookline.design.file;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.base.Words;
import hookline.base.json.Field;
import hookline.base.lattice.Box;
import hookline.base.lattice.Regions;
import hookline.design.Fit;
import hookline.design.GateRound;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The key {@code fit} of a design's file. */
final class FitJson {
    /** The kinds of fit, as the file names them. */
    private enum Style {
        MID_CYCLE
    }

    private FitJson() {}

    static Fit read(Field fit) {
        return switch (fit.get("style").choice(Style.class)) {
            case MID_CYCLE -> midCycle(fit.object("style", "patches"));
        };
    }

    private static Fit midCycle(Field fit) {
        Map<Box, List<GateRound>> plans = new LinkedHashMap<>();
        for (Field patch : fit.items("patches")) {
            Field rounds = patch.object("qubits", "rounds").get("rounds");
            rounds.require(!rounds.items().isEmpty(), "at least one round");
            List<GateRound> plan = rounds.items().stream()
                    .map(round -> GateJson.read(round.object("layers")))
                    .toList();
            if (plans.put(patch.get("qubits").parsed(Regions::parse), plan) != null) {
                throw patch.error("this patch has a plan already");
            }
        }
        return new Fit.MidCycle(plans);
    }

    static void put(ObjectNode node, Fit fit) {
        if (fit instanceof Fit.MidCycle midCycle) {
            ArrayNode patches =
                    node.put("style", Words.lowerCase(Style.MID_CYCLE)).putArray("patches");
            midCycle.plans().forEach((box, plan) -> {
                ArrayNode rounds =
                        patches.addObject().put("qubits", Regions.text(box)).putArray("rounds");
                plan.forEach(round -> GateJson.put(rounds.addObject(), round));
            });
        }
    }
}
