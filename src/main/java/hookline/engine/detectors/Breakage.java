package hookline.engine.detectors;

import hookline.base.Cancellation;
import hookline.base.Words;
import hookline.circuit.Circuit;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.Operation;
import hookline.circuit.Program;
import hookline.circuit.edit.Sketch;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Faults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The detectors and observables that a circuit has lost, and the gate that is likely to blame.
 *
 * <p><b>Idea.</b> Followed backwards from its outcomes, a parity is right until it meets the wrong gate. So just after
 * that gate, errors flip many lost parities and few sound ones. The gates with the best such score are then tried: each
 * is reversed, turned to the other basis or left out, and the change that restores most parities names the suspect.
 *
 * <p><b>Example.</b> With one CX of a check reversed, that check and its neighbours on the data qubit are lost. Other
 * gates of the check touch as many of them, but only reversing this one restores any.
 *
 * @param clashes where each lost parity fails
 */
public record Breakage(List<Faults.Clash> clashes, Optional<Suspect> suspect) {
    private static final int MOST_TRIED = 16;

    /** One application of a gate.
     *
     * @param positions where it stands: in one line, or in several that are alike, in each run of their blocks
     * @param missing whether it is not there but should be, in the layers of those positions
     * @param cure what restores some parities, such as "Reversing it"
     */
    public record Suspect(Instruction gate, List<Integer> positions, boolean missing, String cure, int restored) {}

    /** One application of one line, in every run of its block. */
    private record Site(Instruction line, int application) {}

    /** Empty if every parity is deterministic. It names no suspect, which takes longer. */
    public static Optional<Breakage> of(Program program) {
        return Optional.of(new Breakage(Faults.unchecked(program).clashes(), Optional.empty()))
                .filter(each -> !each.clashes().isEmpty());
    }

    public Effect lost() {
        return sum(clashes);
    }

    private static Effect sum(List<Faults.Clash> clashes) {
        return clashes.stream().map(Faults.Clash::random).reduce(Effect.NONE, Effect::plus);
    }

    static int size(Effect effect) {
        return effect.detectors().size() + effect.observables().size();
    }

    /** How many parities are lost. */
    public int size() {
        return size(lost());
    }

    /** "4 detectors and 1 observable". */
    public String count() {
        Effect lost = lost();
        return Stream.of(
                        Words.count(lost.detectors().size(), "detector"),
                        Words.count(lost.observables().size(), "observable"))
                .filter(text -> !text.startsWith("0 "))
                .collect(Collectors.joining(" and "));
    }

    /** A wrong gate or a missing one, whichever explains more. Between equals, it is the one that another round bears out. */
    public Breakage withSuspect(Sketch sketch) {
        Optional<Lead> wrong = wrongGate(sketch.circuit().program());
        Optional<Lead> missing = wrong.filter(lead -> lead.settles(size())).isPresent()
                ? Optional.empty()
                : new MissingGates(sketch, lost()).best();
        return new Breakage(
                clashes,
                Stream.concat(wrong.stream(), missing.stream())
                        .reduce(Lead::orBetter)
                        .map(Lead::suspect));
    }

    /**
     * A suspect, with what decides between equals.
     *
     * @param familiar whether the circuit has the mended gate elsewhere
     * @param novel whether it is missing on qubits that have no such gate in its round. Half a check can be silenced as
     *     well as completed, and only completing it takes such a gate.
     */
    record Lead(Suspect suspect, boolean familiar, boolean novel) {
        private static final Comparator<Lead> LIKELIHOOD = Comparator.comparingInt(
                        (Lead lead) -> lead.suspect.restored())
                .thenComparing(Lead::familiar)
                .thenComparing(Lead::novel);

        boolean settles(int lost) {
            return familiar && suspect.restored() == lost;
        }

        Lead orBetter(Lead other) {
            return LIKELIHOOD.compare(other, this) > 0 ? other : this;
        }
    }

    private Optional<Lead> wrongGate(Program program) {
        List<Instruction> bare =
                program.instructions().stream().filter(Probe::matters).toList();
        int lost = size();
        Optional<Lead> best = Optional.empty();
        for (Site site : likelySites(bare)) {
            Instruction gate = site.line().eachApplication().get(site.application());
            for (Map.Entry<String, List<Instruction>> cure : curesOf(gate).entrySet()) {
                Predicate<Instruction> alike = line -> line.gate() == gate.gate() && line.hasTargetsOf(site.line());
                // A file that spells out its rounds may have the same mistake in each.
                int inOne = lost - lostWith(replaced(bare, site.line()::equals, site, cure.getValue()));
                int inAll = inOne > 0 && inOne < lost
                        ? lost - lostWith(replaced(bare, alike, site, cure.getValue()))
                        : inOne;
                int restored = Math.max(inOne, inAll);
                Predicate<Instruction> wrong = inAll > inOne ? alike : site.line()::equals;
                // A second wrong gate can silence a check as well as the right one mends it, but no other round has it.
                boolean familiar = cure.getValue().stream()
                        .anyMatch(mended -> bare.stream()
                                .anyMatch(line -> line.gate() == mended.gate()
                                        && line.eachApplication().stream().anyMatch(mended::hasTargetsOf)));
                if (restored > 0) {
                    Lead lead = new Lead(
                            new Suspect(
                                    gate,
                                    IntStream.range(0, program.length())
                                            .filter(at -> wrong.test(program.instruction(at)))
                                            .boxed()
                                            .toList(),
                                    false,
                                    cure.getKey(),
                                    restored),
                            familiar,
                            false);
                    best = Optional.of(best.orElse(lead).orBetter(lead));
                    if (lead.settles(lost)) {
                        return best;
                    }
                }
            }
        }
        return best;
    }

    private List<Site> likelySites(List<Instruction> bare) {
        List<Operation> watched = new ArrayList<>();
        for (Instruction instruction : bare) {
            // What a measurement is to be blamed for shows before it, and what any other gate is, after it.
            boolean before = instruction.gate().isMeasurement();
            int[] qubits = instruction.gate().isQuantum() ? instruction.qubits() : new int[0];
            Instruction noise = new Instruction(Gate.DEPOLARIZE1, qubits, Noise.DEFAULT_PROBABILITY);
            watched.addAll(before ? List.of(noise, instruction) : List.of(instruction, noise));
        }
        Faults faults = Faults.unchecked(new Program(new Circuit(watched))).faults();
        Effect lost = lost();
        Map<Site, Double> scores = new LinkedHashMap<>();
        for (int i = 0; i < bare.size(); i++) {
            Cancellation.check();
            Instruction line = bare.get(i);
            int arity = line.gate().arity();
            for (int application = 0;
                    line.gate().isQuantum() && arity > 0 && !line.hasControls() && application < line.applications();
                    application++) {
                scores.merge(
                        new Site(line, application),
                        score(
                                faults,
                                line.gate().isMeasurement() ? 2 * i : 2 * i + 1,
                                arity * application,
                                arity,
                                lost),
                        Math::max);
            }
        }
        return scores.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .sorted(Map.Entry.<Site, Double>comparingByValue().reversed())
                .limit(MOST_TRIED)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** How many lost parities watch some qubits of the noise at a position, times their share of all that do. */
    private static double score(Faults faults, int position, int first, int count, Effect lost) {
        Set<Integer> watching = new HashSet<>();
        for (int i = 0; i < 2 * count; i++) {
            Effect effect = faults.effectOf(
                    new Fault(faults.program().instruction(position), position, 0, first + i / 2, 1 << i % 2));
            effect.detectors().stream().forEach(watching::add);
            effect.observables().stream().forEach(observable -> watching.add(-1 - observable));
        }
        double hit = (double) watching.stream()
                .filter(each -> each < 0
                        ? lost.observables().contains(-1 - each)
                        : lost.detectors().contains(each))
                .count();
        return hit == 0 ? 0 : hit * hit / watching.size();
    }

    private static Map<String, List<Instruction>> curesOf(Instruction application) {
        Map<String, List<Instruction>> cures = new LinkedHashMap<>();
        Gate gate = application.gate();
        if (gate.arity() == 2) {
            cures.put("Reversing it", List.of(application.withTargets(application.target(1), application.target(0))));
        }
        Stream.of(
                        List.of(Gate.CX, Gate.CZ),
                        List.of(Gate.R, Gate.RX),
                        List.of(Gate.M, Gate.MX),
                        List.of(Gate.MR, Gate.MRX))
                .filter(pair -> pair.contains(gate))
                .map(pair -> pair.get(1 - pair.indexOf(gate)))
                .forEach(other ->
                        cures.put("Making it " + other, List.of(new Instruction(other, application.targets()))));
        if (!gate.isMeasurement()) {
            cures.put("Leaving it out", List.of());
        }
        return cures;
    }

    static int lostWith(Circuit changed) {
        return size(sum(Faults.unchecked(new Program(changed)).clashes()));
    }

    private static Circuit replaced(
            List<Instruction> instructions, Predicate<Instruction> lines, Site site, List<Instruction> replacement) {
        List<Instruction> parts = new ArrayList<>(site.line().eachApplication());
        parts.remove(site.application());
        parts.addAll(site.application(), replacement);
        return new Circuit(List.copyOf(instructions)).flatMap(each -> lines.test(each) ? parts : List.of(each));
    }
}
