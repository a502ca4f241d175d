package hookline.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.app.sources.ImportedCircuit;
import hookline.base.Remedy;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.DataPauli;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.annotated.Timeline;
import hookline.design.LogicalQubit;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Outcome;
import hookline.design.deformation.Deformation;
import hookline.design.file.JsonLayout;
import hookline.design.logical.Flow;
import hookline.engine.Analysis;
import hookline.engine.ObservableDistance;
import hookline.engine.detectors.Audit;
import hookline.engine.distance.Configurations;
import hookline.engine.distance.Distance;
import hookline.engine.distance.weighted.Likeliest;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Story;
import hookline.engine.hooks.Explanation;
import hookline.engine.hooks.Hook;
import hookline.engine.hooks.Hooks;
import hookline.engine.hooks.Verdict;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The analysis as JSON. Released keys keep their names and meanings. */
public final class JsonReport {
    private static final int MOST_WITH_GAPS = 10_000;

    private JsonReport() {}

    /** {@code listed} chooses the hooks to describe in full, which takes a search for each. */
    public static String of(Diagnosis diagnosis, Optional<Predicate<Hook>> listed, Remedy.Wording wording) {
        return JsonLayout.text(tree(diagnosis, listed, wording));
    }

    public static ObjectNode tree(Diagnosis diagnosis, Optional<Predicate<Hook>> listed, Remedy.Wording wording) {
        Analysis analysis = diagnosis.analysis();
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        putDistance(root, analysis.distance());
        OptionalInt graphLike = analysis.graphLikeDistance();
        root.put("graphLikeDistance", graphLike.isPresent() ? Integer.valueOf(graphLike.getAsInt()) : null);
        root.put("reason", diagnosis.reason(wording));
        // Scripts know a file's own noise, and the uniform noise that replaces it, as "circuit".
        Optional<Noise> asked = diagnosis.source() instanceof ImportedCircuit file
                ? file.source().noise()
                : analysis.circuit().noisiness().added();
        root.put("noise", Words.lowerCase(asked.map(Noise::model).orElse(NoiseModel.CIRCUIT)));
        root.put("subset", analysis.options().subset().toString());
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
        if (analysis.whyNoSubset().isPresent()) {
            Stream.of("subset", "subsetDistance", "hooks", "hazardous", "brazen", "undecided")
                    .forEach(root::putNull);
        }
        diagnosis.notes().forEach(root.putArray("notes")::add);
        ArrayNode warnings = root.putArray("warnings");
        diagnosis
                .warnings()
                .forEach(warning -> warnings.addObject()
                        .put("kind", Words.lowerCase(warning.kind()))
                        .put("message", warning.message()));
        OptionalInt missing = diagnosis.audit().map(Audit::missing).orElse(OptionalInt.empty());
        root.put("missingDetectors", missing.isPresent() ? Integer.valueOf(missing.getAsInt()) : null);
        diagnosis
                .audit()
                .flatMap(Audit::mendedDistance)
                .ifPresent(distance -> putDistance(root.putObject("mended"), distance));
        putObservables(root.putArray("byObservable"), diagnosis);
        root.put(
                "completeChecksDistance",
                diagnosis.completeChecks().map(JsonReport::exact).orElse(null));
        diagnosis.completeChecks().ifPresent(distance -> putDistance(root.putObject("completeChecks"), distance));
        root.put(
                "minimalConfigurations",
                analysis.full().minimalCount().map(BigInteger::toString).orElse(null));
        Bits witness = analysis.witness().orElse(Bits.ZERO);
        putEdges(root.putArray("witness"), analysis, witness);
        putEdges(
                root.putArray("defeatsDecoder"),
                analysis,
                analysis.defeat(analysis.likeliest()
                                .map(Likeliest::configuration)
                                .orElse(witness)
                                .toList())
                        .enough());
        diagnosis.channel().ifPresentOrElse(channel -> putAction(root, channel), () -> root.putNull("logicalAction"));
        diagnosis.mismatches().forEach(root.putArray("findings")::add);
        analysis.likeliest().ifPresent(likeliest -> putWeighted(root.putObject("weighted"), analysis, likeliest));
        listed.ifPresent(chosen -> {
            ArrayNode list = root.putArray("hookList");
            hooks.all().stream().filter(chosen).forEach(hook -> putHook(list.addObject(), analysis, hook));
        });
        return root;
    }

    /** In the order of their numbers. One that the file skips has no distance, unless the gaps are too many to list. */
    private static void putObservables(ArrayNode list, Diagnosis diagnosis) {
        for (ObservableDistance each : diagnosis.byObservable()) {
            while (list.size() < each.observable()
                    && diagnosis.analysis().program().observableCount() <= MOST_WITH_GAPS) {
                putDistance(list.addObject().put("observable", list.size() - 1), Distance.NONE);
            }
            ObjectNode node = list.addObject().put("observable", each.observable());
            putDistance(node, each.distance());
            node.put("direction", each.direction().map(Words::lowerCase).orElse(null));
        }
    }

    /** One configuration as a list of faults, on one line. */
    public static String ofConfiguration(Analysis analysis, Bits configuration) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        putEdges(list, analysis, configuration);
        return list.toString();
    }

    private static void putAction(ObjectNode root, Channel channel) {
        channel.flows().stream().map(Flow::toString).forEach(root.putArray("logicalAction")::add);
        channel.observableNames().forEach(root.putArray("observableNames")::add);
        channel.inputBasis().stream().map(LogicalQubit::label).forEach(root.putArray("inputLabels")::add);
        channel.outputBasis().stream().map(LogicalQubit::label).forEach(root.putArray("outputLabels")::add);
        root.put("superstabilizers", channel.superstabilizers());
        ArrayNode parities = root.putArray("parities");
        channel.parities()
                .forEach(parity -> parities.addObject()
                        .put("name", parity.name())
                        .put("stage", parity.stageIndex())
                        .put("key", parity.key())
                        .put("proposed", Words.lowerCase(parity.proposed()))
                        .put("role", Words.lowerCase(parity.role())));
        ArrayNode list =
                root.put("actionName", channel.action().name().orElse(null)).putArray("flows");
        List<Pauli> fixUps = channel.action().fixUps();
        for (int i = 0; i < fixUps.size(); i++) {
            Flow flow = channel.flows().get(i);
            ObjectNode node = list.addObject()
                    .put("flow", flow.toString())
                    .put("fixUp", fixUps.get(i).isIdentity() ? null : Flow.spelled(fixUps.get(i)));
            flow.outcomes().stream().forEach(node.putArray("outcomes")::add);
        }
    }

    private static void putWeighted(ObjectNode node, Analysis analysis, Likeliest likeliest) {
        node.put("distance", likeliest.isExact() ? Double.valueOf(likeliest.upper()) : null)
                .put("lowerBound", likeliest.lower())
                .put("upperBound", likeliest.upper());
        ArrayNode list = node.putArray("configuration");
        likeliest.configuration().stream().forEach(edge -> {
            ObjectNode fault = list.addObject();
            putEdge(fault, analysis, edge);
            fault.put("probability", likeliest.probability(edge)).put("weight", likeliest.weight(edge));
        });
    }

    /** Each stage as a code deformation. */
    public static void putStages(ArrayNode list, Timeline timeline, List<Deformation> steps) {
        for (Deformation step : steps) {
            ObjectNode node = list.addObject().put("name", timeline.nameOf(list.size() - 1));
            if (step.omission() != Deformation.Omission.NONE) {
                node.put("omitted", step.omission().reason());
            }
            if (step.omission() == Deformation.Omission.CODE) {
                continue;
            }
            node.put("qubits", step.qubits()).put("stabilizers", step.stabilizers());
            step.logicals().stream().map(DataPauli::toString).forEach(node.putArray("logicalOperators")::add);
            putDistance(node.putObject("codeDistance"), step.codeDistance());
            ArrayNode checks = node.putArray("newChecks");
            step.newChecks()
                    .forEach(check -> checks.addObject()
                            .put("check", check.name())
                            .put(
                                    "random",
                                    step.omission() == Deformation.Omission.NONE
                                            ? Boolean.valueOf(step.isRandom(check))
                                            : null));
            ArrayNode random = node.putArray("randomOutcomes");
            step.random()
                    .forEach(each -> each.factors().stream()
                            .map(Outcome::name)
                            .forEach(random.addObject()
                                    .put("logical", each.logical())
                                    .put("fixUp", each.fixUp().toString())
                                    .putArray("parityOf")::add));
        }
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
        List<Story> stories = analysis.storiesOf(edges);
        IntStream.range(0, edges.size())
                .forEach(i -> putEdge(list.addObject(), analysis.edges().effect(edges.get(i)), stories.get(i)));
    }

    private static void putEdge(ObjectNode node, Analysis analysis, int edge) {
        putEdge(node, analysis.edges().effect(edge), analysis.story(edge));
    }

    private static void putEdge(ObjectNode node, Effect effect, Story story) {
        effect.detectors().stream().forEach(node.putArray("detectors")::add);
        effect.observables().stream().forEach(node.putArray("observables")::add);
        node.put("description", story.description());
    }
}
