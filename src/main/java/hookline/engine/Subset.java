package hookline.engine;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.base.lattice.Regions;
import hookline.circuit.Fault;
import hookline.circuit.FaultSet;
import hookline.circuit.Instruction;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.annotated.Timeline;
import hookline.engine.faults.FaultKind;
import hookline.engine.faults.Faults;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The faults that hooks are relative to: a base, widened or narrowed by each rule in turn; or else the faults of a second circuit. */
public record Subset(Base base, List<Rule> rules, Optional<AnnotatedCircuit> given) {
    public static final Subset AUTOMATIC = of(Base.AUTOMATIC);
    public static final Subset DIAGONAL = of(Base.DIAGONAL);
    public static final Subset ONE_LAYER = of(Base.ONE_LAYER);

    /** The faults that a subset starts from. */
    public enum Base {
        /** Diagonal where the qubits have fixed roles, and else one layer. */
        AUTOMATIC,
        DIAGONAL,
        PHENOMENOLOGICAL,
        /** Flipped outcomes, and one-qubit errors at one layer of each round. It needs no roles. */
        ONE_LAYER;

        /** The paper's set of the same name. */
        FaultSet faultSet() {
            return FaultSet.valueOf(name());
        }
    }

    /**
     * Adds or removes the faults of some kinds. A fault lies in the region if a qubit of its instruction does.
     *
     * @param stage the stage's name or number; every stage if empty
     */
    public record Rule(boolean adds, Set<FaultKind> kinds, String stage, Optional<Box> region) {
        /** Reads "ancilla, two-qubit; stage Merge; region 0..4, 0..2". Each of the three parts may be left out. */
        public static Rule parse(boolean adds, String text) {
            Set<FaultKind> kinds = EnumSet.allOf(FaultKind.class);
            String stage = "";
            Optional<Box> region = Optional.empty();
            for (String part : text.split(";", -1)) {
                String[] words = part.strip().split("\\s+", 2);
                if (words.length == 2 && words[0].equalsIgnoreCase("stage")) {
                    stage = words[1];
                } else if (words.length == 2 && words[0].equalsIgnoreCase("region")) {
                    region = Optional.of(Regions.parse(words[1]));
                } else {
                    kinds = Arrays.stream(part.split(",", -1))
                            .map(kind -> Words.choice(FaultKind.class, kind))
                            .collect(toSet());
                }
            }
            return new Rule(adds, kinds, stage, region);
        }

        /** The stages that it applies to; none if the timeline has no such stage. */
        public Set<Integer> stageIndices(Timeline timeline) {
            return stage.isEmpty()
                    ? IntStream.rangeClosed(Timeline.INPUT, timeline.outputIndex())
                            .boxed()
                            .collect(toSet())
                    : timeline.stagesNamed(stage);
        }

        private boolean covers(AnnotatedCircuit circuit, Instruction instruction, int application) {
            return region.isEmpty()
                    || Arrays.stream(new Fault(instruction, 0, 0, application, 1).qubits())
                            .mapToObj(circuit.program()::qubitCoordinates)
                            .anyMatch(at -> at.length > 1 && region.get().contains(at[0], at[1]));
        }

        @Override
        public String toString() {
            String which = kinds.size() == FaultKind.values().length
                    ? "all"
                    : kinds.stream().sorted().map(Words::lowerCase).collect(joining(", "));
            return (adds ? "with " : "without ") + which + " faults" + (stage.isEmpty() ? "" : " in stage " + stage)
                    + region.map(box -> " at " + Regions.text(box)).orElse("");
        }
    }

    public Subset {
        rules = List.copyOf(rules);
    }

    /** {@code set} is one of the two that leave some faults out. */
    public static Subset of(FaultSet set) {
        return of(Base.valueOf(set.name()));
    }

    public static Subset of(Base base) {
        return new Subset(base, List.of(), Optional.empty());
    }

    public static Subset of(CircuitSource fewerFaults) {
        return new Subset(Base.AUTOMATIC, List.of(), Optional.of(fewerFaults.annotated()));
    }

    Subset withBase(Base changed) {
        return new Subset(changed, rules, given);
    }

    /** Whether it is a base and no more. */
    public boolean isPlain() {
        return rules.isEmpty() && given.isEmpty();
    }

    public Subset with(Rule rule) {
        return new Subset(base, Stream.concat(rules.stream(), Stream.of(rule)).toList(), Optional.empty());
    }

    /** What the rules make of the base's faults. */
    Faults.Filter filter(AnnotatedCircuit circuit, Faults.Filter ofBase) {
        Faults.Filter filter = ofBase;
        for (Rule rule : rules) {
            filter = changed(filter, rule, circuit);
        }
        return filter;
    }

    private static Faults.Filter changed(Faults.Filter before, Rule rule, AnnotatedCircuit circuit) {
        Faults.Filter named = FaultKind.filter(circuit.schedule(), rule.kinds());
        Set<Integer> stageIndices = rule.stageIndices(circuit.timeline());
        return (instruction, position) -> {
            IntUnaryOperator kept = before.atApplicationsOf(instruction, position);
            IntUnaryOperator chosen = named.atApplicationsOf(instruction, position);
            return !stageIndices.contains(circuit.moment(position).stageIndex())
                    ? kept
                    : application -> {
                        int paulis =
                                rule.covers(circuit, instruction, application) ? chosen.applyAsInt(application) : 0;
                        return rule.adds()
                                ? kept.applyAsInt(application) | paulis
                                : kept.applyAsInt(application) & ~paulis;
                    };
        };
    }

    /** "diagonal", or "diagonal, with ancilla faults in stage Merge". */
    @Override
    public String toString() {
        return Stream.concat(
                        Stream.of(given.map(AnnotatedCircuit::name).orElse(Words.lowerCase(base))),
                        rules.stream().map(Rule::toString))
                .collect(joining(", "));
    }
}
