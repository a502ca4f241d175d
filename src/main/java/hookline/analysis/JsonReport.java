package hookline.analysis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.algebra.Bits;
import hookline.design.file.JsonLayout;
import hookline.distance.Configurations;
import hookline.distance.Distance;
import hookline.faults.Effect;
import hookline.hooks.Explanation;
import hookline.hooks.Hook;
import hookline.hooks.Hooks;
import hookline.hooks.Verdict;
import hookline.support.Words;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The analysis as JSON. Released keys keep their names and meanings. */
public final class JsonReport {
    private JsonReport() {}

    /** {@code listed} chooses the hooks to describe in full, which takes a search for each. */
    public static String of(Analysis analysis, Optional<Predicate<Hook>> listed) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        putDistance(root, analysis.distance());
        root.put("reason", Reasons.ofDistance(analysis));
        root.put("noise", Words.lowerCase(analysis.channel().noise().model()));
        root.put("subset", Words.lowerCase(analysis.options().subset()));
        root.put("subsetDistance", exact(analysis.subset().distance()));
        ObjectNode ladder = root.putObject("distances");
        analysis.ladder().forEach((model, distance) -> putDistance(ladder.putObject(Words.lowerCase(model)), distance));
        root.put("detectors", analysis.program().detectorCount());
        root.put("observables", analysis.program().observableCount());
        Hooks hooks = analysis.hooks();
        root.put("hooks", hooks.all().size());
        root.put("hazardous", hooks.count(Hook::isHazardous));
        root.put("brazen", hooks.count(Hook::isBrazen));
        root.put("undecided", hooks.count(Hook::isUndecided));
        root.put(
                "minimalConfigurations",
                analysis.full().minimalCount().map(BigInteger::toString).orElse(null));
        putEdges(root.putArray("witness"), analysis, analysis.full().witness().orElse(Bits.ZERO));
        ArrayNode action = root.putArray("logicalAction");
        analysis.channel().flows().forEach(flow -> action.add(flow.toString()));
        analysis.channel().observableNames().forEach(root.putArray("observableNames")::add);
        listed.ifPresent(chosen -> {
            ArrayNode list = root.putArray("hookList");
            hooks.all().stream().filter(chosen).forEach(hook -> putHook(list.addObject(), analysis, hook));
        });
        return JsonLayout.text(root);
    }

    private static @Nullable Integer exact(Distance distance) {
        return distance.isExact() ? distance.lower() : null;
    }

    private static @Nullable Integer finite(int bound) {
        return bound == Distance.INFINITE ? null : bound;
    }

    private static void putDistance(ObjectNode node, Distance distance) {
        node.put("distance", exact(distance));
        node.put("lowerBound", finite(distance.lower()));
        node.put("upperBound", finite(distance.upper()));
        node.put("method", distance.method());
    }

    private static void putHook(ObjectNode node, Analysis analysis, Hook hook) {
        putEdge(node, analysis, hook.edge());
        node.put("hazardous", truth(hook.hazardous())).put("brazen", truth(hook.brazen()));
        ArrayNode faults = node.putArray("faults");
        analysis.faultsBehind(hook.edge()).forEach(fault -> faults.add(fault.description()));
        Explanation explanation = analysis.hooks().explain(hook);
        node.put("reason", Reasons.ofHook(analysis, hook, explanation));
        Configurations through = explanation.configurations();
        putEdges(node.putArray("configuration"), analysis, through.isEmpty() ? Bits.ZERO : through.first());
        explanation.replacement().ifPresent(replacement -> {
            ObjectNode inSubset = node.putObject("inSubset");
            putEdges(inSubset.putArray("replaced"), analysis, replacement.replaced());
            putEdges(inSubset.putArray("rest"), analysis, replacement.rest());
        });
    }

    private static @Nullable Boolean truth(Verdict verdict) {
        return verdict == Verdict.UNDECIDED ? null : verdict == Verdict.YES;
    }

    private static void putEdges(ArrayNode list, Analysis analysis, Bits edges) {
        edges.stream().forEach(edge -> putEdge(list.addObject(), analysis, edge));
    }

    private static void putEdge(ObjectNode node, Analysis analysis, int edge) {
        Effect effect = analysis.edges().effect(edge);
        effect.detectors().stream().forEach(node.putArray("detectors")::add);
        effect.observables().stream().forEach(node.putArray("observables")::add);
        node.put("description", analysis.story(edge).description());
    }
}
