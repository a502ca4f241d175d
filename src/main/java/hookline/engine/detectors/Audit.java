package hookline.engine.detectors;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.Workers;
import hookline.base.algebra.Bits;
import hookline.base.lattice.Place;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Warning;
import hookline.circuit.inference.Inference;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import hookline.engine.distance.TimeShares;
import hookline.engine.faults.MatchingHazards;
import hookline.engine.faults.MatchingModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * What is wrong with the detectors of a file.
 *
 * @param missing how many independent deterministic parities it leaves out; empty if that was not worked out
 * @param mendedDistance present if there is something to mend, and there was time to try it
 * @param mendable whether mending would answer some of the warnings
 */
public record Audit(
        OptionalInt missing,
        List<Warning> warnings,
        Optional<Distance> mendedDistance,
        boolean mendable,
        List<String> notes) {
    private static final int MOST_NAMED = 4;
    private static final int MOST_OUTCOMES = 25;

    /** Even with no time given, a small file is counted. */
    private static final double LEAST_SECONDS = 0.3;

    /** This is quick, and tells how much time the rest will need. Empty also for a circuit that is too large. */
    public static OptionalInt countMissing(AnnotatedCircuit circuit, Deadline deadline) {
        Deadline limit = deadline.secondsLeft() < LEAST_SECONDS ? Deadline.inSeconds(LEAST_SECONDS) : deadline;
        return attempt(limit, () -> OptionalInt.of(new Declared(circuit.program()).countMissing()))
                .orElse(OptionalInt.empty());
    }

    /** Also with what would mislead a matching decoder. */
    public Audit withMatchingHazards(Analysis analysis) {
        List<Warning> all = new ArrayList<>(warnings);
        MatchingHazards.ofGivenSplits(analysis.faults())
                .ifPresent(text -> all.add(new Warning(Warning.Kind.UNSAFE_SPLIT, text, 1, List.of())));
        // Two parallel edges are a logical configuration.
        if (analysis.distance().lower() <= 2) {
            MatchingHazards.ofParallelEdges(MatchingModel.of(analysis.separation()))
                    .ifPresent(text -> all.add(new Warning(Warning.Kind.PARALLEL_EDGES, text, 1, List.of())));
        }
        return new Audit(missing, all, mendedDistance, mendable, notes);
    }

    /** How many independent parities of a circuit's outcomes are deterministic, stated or not. */
    public static int countDeterministic(Program program) {
        Declared declared = new Declared(program);
        return declared.span().rank() + declared.countMissing();
    }

    private static <T> Optional<T> attempt(Deadline deadline, Callable<T> work) {
        try {
            return Workers.within(deadline, work);
        } catch (InputException tooLarge) {
            return Optional.empty();
        }
    }

    /** An error model shows only which of its detectors are equal, and whether they add up to its observables. */
    public static Audit ofErrorModel(Analysis analysis) {
        Declared declared = new Declared(analysis.program());
        List<Bits> detectors = declared.detectors;
        Map<Bits, Integer> first = new HashMap<>();
        SortedMap<Integer, Bits> equal = new TreeMap<>();
        for (int detector = 0; detector < detectors.size(); detector++) {
            Integer earlier = first.putIfAbsent(detectors.get(detector), detector);
            if (earlier != null && !detectors.get(detector).isZero()) {
                equal.put(detector, Bits.of(earlier));
            }
        }
        List<Warning> warnings = new ArrayList<>();
        List<RedundantObservable> redundant =
                analysis.distance().exists() ? List.of() : RedundantObservable.allOf(declared, false);
        if (!redundant.isEmpty()) {
            warnings.add(redundantObservables(analysis.circuit(), redundant, ""));
        }
        duplicates(analysis.circuit(), declared, equal).ifPresent(warnings::add);
        return new Audit(OptionalInt.empty(), warnings, Optional.empty(), false, List.of());
    }

    public static Audit of(Analysis analysis, OptionalInt missing, Deadline deadline) {
        AnnotatedCircuit circuit = analysis.circuit();
        Declared declared = new Declared(circuit.program());
        SortedMap<Integer, Bits> duplicates = declared.duplicates();
        int absent = missing.orElse(0);
        List<RedundantObservable> redundant = RedundantObservable.allOf(declared, absent > 0);
        if (!redundant.isEmpty() && absent > 0) {
            List<Warning> warnings = ofUndeclaredLogicals(circuit, declared, redundant, absent, deadline);
            duplicates(circuit, declared, duplicates).ifPresent(warnings::add);
            return new Audit(missing, warnings, Optional.empty(), false, List.of());
        }
        boolean suspect =
                absent > 0 || !duplicates.isEmpty() || analysis.separation().wideCount() > 0;
        Optional<Mending> mending =
                suspect ? attempt(deadline.share(TimeShares.MENDING), () -> Mending.of(circuit)) : Optional.empty();
        Optional<Distance> mended = mending.filter(
                        each -> !each.isEmpty() && circuit.program().hasNoise())
                .map(each -> each.added().isEmpty() && analysis.distance().isSettled()
                        ? analysis.distance()
                        : Analysis.distanceOf(Inference.ofCircuit(circuit.name(), each.applyTo(circuit)), deadline))
                .filter(Distance::exists);
        List<Warning> warnings = new ArrayList<>();
        if (absent > 0) {
            warnings.add(missing(circuit, declared, absent, mending, mended));
        }
        duplicates(circuit, declared, duplicates).ifPresent(warnings::add);
        mending.map(Mending::rewritten)
                .filter(each -> !each.isEmpty())
                .ifPresent(each -> warnings.add(unmatchable(circuit, declared, each.keySet())));
        boolean mendable = missing.isPresent()
                && !warnings.isEmpty()
                && mending.map(each -> !each.isEmpty())
                        .orElse(absent == 0 || DerivedDetectors.canBeFoundIn(circuit.program()));
        if (!redundant.isEmpty()) {
            warnings.add(
                    0,
                    redundantObservables(
                            circuit,
                            redundant,
                            " Either it lists the wrong outcomes, or one of those detectors holds the logical parity."));
        }
        return new Audit(
                missing,
                warnings,
                mended,
                mendable,
                missing.isEmpty()
                        ? List.of("The detectors were not checked: the circuit is too large for the time limit.")
                        : List.of());
    }

    /** For each observable that is a detector, one of the parities that the file leaves out is taken to be logical. */
    private static List<Warning> ofUndeclaredLogicals(
            AnnotatedCircuit circuit,
            Declared declared,
            List<RedundantObservable> redundant,
            int absent,
            Deadline deadline) {
        int others = absent - redundant.size();
        if (others > 0) {
            return new ArrayList<>(List.of(
                    redundantObservables(
                            circuit,
                            redundant,
                            " The file leaves out " + absent
                                    + " deterministic parities, and the logical one is likely to be among them."),
                    new Warning(
                            Warning.Kind.MISSING_DETECTORS,
                            Words.count(others, "detector") + (others == 1 ? " is" : " are")
                                    + " missing too. Correct the observables first: until then, a check cannot be told from a logical parity.",
                            1,
                            List.of())));
        }
        String outcomes = attempt(
                        deadline, () -> declared.inLatestOutcomes(DerivedDetectors.missingFrom(circuit, declared)))
                .filter(parities -> !parities.isEmpty())
                .map(parities -> ": "
                        + Words.some(
                                parities.stream()
                                        .map(each -> outcomesOf(declared, each))
                                        .toList(),
                                MOST_NAMED,
                                "; "))
                .orElse("");
        return new ArrayList<>(List.of(redundantObservables(
                circuit,
                redundant,
                (absent == 1 ? " The missing parity is the logical one" : " The missing parities are the logical ones")
                        + ", for OBSERVABLE_INCLUDE to list" + outcomes + ".")));
    }

    /** "the outcomes of qubits 0, 1, 2 on line 123". */
    private static String outcomesOf(Declared declared, Bits parity) {
        Map<Integer, List<String>> byLine = new LinkedHashMap<>();
        parity.stream()
                .forEach(outcome -> byLine.computeIfAbsent(
                                declared.program.lineAt(declared.positionOf(outcome)), line -> new ArrayList<>())
                        .add(Arrays.stream(declared.qubitsOf(outcome))
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining("*"))));
        return "the outcomes of "
                + Words.some(
                        byLine.entrySet().stream()
                                .map(each -> (each.getValue().size() == 1 ? "qubit " : "qubits ")
                                        + Words.some(each.getValue(), MOST_OUTCOMES) + " on line " + each.getKey())
                                .toList(),
                        MOST_NAMED,
                        ", and of ");
    }

    private static Warning redundantObservables(
            AnnotatedCircuit circuit, List<RedundantObservable> redundant, String advice) {
        boolean alone =
                redundant.stream().allMatch(each -> each.otherObservables().isZero());
        return at(
                circuit,
                new TreeSet<>(redundant.get(0).detectors().toList()),
                Warning.Kind.OBSERVABLE_IS_A_CHECK,
                Words.some(redundant, MOST_NAMED, "; ") + ", so no undetected error flips "
                        + (redundant.size() == 1 ? "it" : "them") + (alone ? "." : " alone.") + advice);
    }

    private static Warning missing(
            AnnotatedCircuit circuit,
            Declared declared,
            int count,
            Optional<Mending> mending,
            Optional<Distance> mended) {
        List<Bits> added = mending.map(Mending::added).orElse(List.of());
        IntUnaryOperator roundOf =
                outcome -> circuit.moment(declared.positionOf(outcome)).round();
        List<String> places = added.stream()
                .map(detector -> Arrays.stream(declared.qubitsOf(detector.last()))
                                .limit(1)
                                .mapToObj(qubit -> circuit.program().qubitName(qubit) + " on ")
                                .findFirst()
                                .orElse("")
                        + "line " + declared.program.lineAt(declared.positionOf(detector.last()))
                        + " in round "
                        + Math.min(
                                roundOf.applyAsInt(detector.last()),
                                circuit.timeline().totalRounds()))
                .toList();
        int round = added.isEmpty() ? 1 : roundOf.applyAsInt(added.get(0).last());
        boolean one = count == 1;
        return new Warning(
                Warning.Kind.MISSING_DETECTORS,
                Words.count(count, "detector") + (one ? " is missing" : " are missing")
                        + mended.map(distance -> ", and with " + (one ? "it" : "them") + " the distance is " + distance)
                                .orElse("")
                        + ". "
                        + (added.isEmpty()
                                ? mending.isPresent()
                                        ? "A logical operator flips what is left out, so it may be an observable that the file does not declare."
                                        : "There was no time to find where."
                                : (one ? "It ends" : "They end") + " at the measurement of "
                                        + Words.some(places, MOST_NAMED, "; ") + ".")
                        + (circuit.program().detectorCount() > 0
                                        && added.stream()
                                                .anyMatch(detector -> roundOf.applyAsInt(detector.last())
                                                                - roundOf.applyAsInt(detector.get(0))
                                                        > 2)
                                ? " One that spans many rounds may be an observable that the file does not declare."
                                : ""),
                round,
                added.stream()
                        .filter(detector -> roundOf.applyAsInt(detector.last()) == round)
                        .flatMap(detector -> Arrays.stream(declared.qubitsOf(detector.last()))
                                .limit(1)
                                .mapToObj(circuit.layout()::qubitPlace))
                        .toList());
    }

    private static Optional<Warning> duplicates(
            AnnotatedCircuit circuit, Declared declared, SortedMap<Integer, Bits> sums) {
        List<String> named = sums.entrySet().stream()
                .map(each -> declared.nameOf(each.getKey()) + " is "
                        + (each.getValue().size() > 1 ? "the sum of " : "")
                        + Words.some(
                                each.getValue().stream()
                                        .mapToObj(other -> "D" + other)
                                        .toList(),
                                MOST_NAMED))
                .toList();
        return sums.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        at(
                                circuit,
                                sums.keySet(),
                                Warning.Kind.DUPLICATE_DETECTORS,
                                Words.count(sums.size(), "detector")
                                        + (sums.size() == 1 ? " is a duplicate: " : " are duplicates: ")
                                        + Words.some(named, MOST_NAMED, "; ")
                                        + ". That leaves the distance as it is, but can make faults too wide for a matching decoder."));
    }

    private static Warning unmatchable(AnnotatedCircuit circuit, Declared declared, Set<Integer> detectors) {
        return at(
                circuit,
                detectors,
                Warning.Kind.UNMATCHABLE_DETECTORS,
                Words.count(detectors.size(), "detector") + (detectors.size() == 1 ? " mixes" : " mix")
                        + " checks that belong apart, such as those of the two graphs, so that faults are too wide for a matching decoder: "
                        + Words.some(detectors.stream().map(declared::nameOf).toList(), MOST_NAMED) + ".");
    }

    /** Marks those of the detectors that share a round with the first. */
    private static Warning at(AnnotatedCircuit circuit, Set<Integer> detectors, Warning.Kind kind, String message) {
        List<double[]> places =
                detectors.stream().map(circuit.layout()::detectorPlace).toList();
        double round = places.get(0)[2];
        return new Warning(
                kind,
                message,
                (int) round,
                places.stream()
                        .filter(at -> at[2] == round)
                        .map(at -> new Place(at[0], at[1]))
                        .toList());
    }
}
