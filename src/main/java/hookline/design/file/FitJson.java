package hookline.design.file;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.base.Words;
import hookline.base.json.Field;
import hookline.base.lattice.Box;
import hookline.base.lattice.Regions;
import hookline.design.Code;
import hookline.design.Fit;
import hookline.design.GateRound;
import hookline.design.Ways;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The key {@code fit} of a design's file. */
final class FitJson {
    /** The kinds of fit, as the file names them. */
    private enum Style {
        ANCILLAS,
        MID_CYCLE
    }

    private FitJson() {}

    static Fit read(Field fit) {
        return switch (fit.get("style").choice(Style.class)) {
            case ANCILLAS -> ancillas(fit.object("style", "qubits", "turned", "keepingX", "givenUp", "rounds"));
            case MID_CYCLE -> midCycle(fit.object("style", "patches"));
        };
    }

    private static Fit ancillas(Field fit) {
        DesignReader reader = new DesignReader();
        Map<Code, List<Code>> orders = new LinkedHashMap<>();
        for (Field round : fit.items("rounds")) {
            Code fitted = reader.code(round.object("qubits", "checks", "reordered"), true);
            Field turns = round.get("reordered");
            turns.require(!turns.items().isEmpty(), "at least one round");
            List<Code> reordered = turns.items().stream()
                    .map(turn -> reader.checksOn(fitted.qubits(), turn.object("checks"), true))
                    .toList();
            if (!reordered.stream().allMatch(fitted::hasShapeOf)) {
                throw turns.error("these must be the checks of the round, with only their steps changed");
            }
            orders.put(fitted, reordered);
        }
        return new Fit.Ancillas(
                fit.get("qubits").parsed(Regions::parse),
                new Ways(
                        parsed(fit.items("turned"), Regions::parseSite),
                        parsed(fit.items("keepingX"), Regions::parseSite),
                        parsed(fit.items("givenUp"), Regions::parsePoint)),
                orders);
    }

    private static <T> Set<T> parsed(List<Field> items, Function<String, T> parser) {
        return items.stream().map(item -> item.parsed(parser)).collect(Collectors.toSet());
    }

    private static void putAncillas(ObjectNode node, Fit.Ancillas fit) {
        node.put("style", Words.lowerCase(Style.ANCILLAS)).put("qubits", Regions.text(fit.extent()));
        fit.ways().turned().forEach(site -> node.withArrayProperty("turned").add(site.i() + ", " + site.j()));
        fit.ways().keepingX().forEach(site -> node.withArrayProperty("keepingX").add(site.i() + ", " + site.j()));
        fit.ways().givenUp().forEach(qubit -> node.withArrayProperty("givenUp").add(qubit.x() + ", " + qubit.y()));
        fit.orders().forEach((fitted, reordered) -> {
            ObjectNode round = node.withArrayProperty("rounds").addObject();
            DesignWriter.putCode(round, fitted, true);
            reordered.forEach(turn -> DesignWriter.putChecks(
                    round.withArrayProperty("reordered").addObject().putArray("checks"), turn, true));
        });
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
        if (fit instanceof Fit.Ancillas ancillas) {
            putAncillas(node, ancillas);
        } else if (fit instanceof Fit.MidCycle midCycle) {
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
