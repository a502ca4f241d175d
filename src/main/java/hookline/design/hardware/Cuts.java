package hookline.design.hardware;

import static java.util.Objects.requireNonNull;

import hookline.base.Cancellation;
import hookline.base.Lazy;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.Ways;
import hookline.design.logical.LogicalBasis;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All the codes of a design on its chip, for comparing {@link Ways} around the dead parts without compiling anything. */
public final class Cuts {
    /** Each further fault makes a string this much less likely, when two ways are compared. */
    private static final double RARITY = 1e-3;

    /** So rare that the length of a string counts before the number of strings. */
    private static final double STRICT_RARITY = 1e-6;

    private final Chip chip;
    private final Optional<Ways> searched;

    /** Each code of the design, with its number of logical qubits. */
    private final Map<Code, Lazy<Integer>> shapes = new LinkedHashMap<>();

    /**
     * What some ways make of the codes.
     *
     * @param ways with the qubits that they cut off given up too
     * @param checks of each code; equal for ways that come to the same
     * @param weakness lower is better, and infinite if a logical qubit is lost
     */
    public record Outcome(Ways ways, List<Set<Check>> checks, double weakness) {
        /** The length of the shortest logical string. It is a guide, and leaves out time. */
        public int distance() {
            return (int) Math.max(0, Math.ceil(Math.log(weakness) / Math.log(STRICT_RARITY) - 1e-9));
        }
    }

    /** The design has only X and Z checks. */
    public Cuts(Design design) {
        chip = design.settings().chip();
        searched = Fit.Ancillas.of(design).map(Fit.Ancillas::ways);
        IntStream.rangeClosed(Design.INPUT, design.outputIndex())
                .mapToObj(design::codeAt)
                .map(Code::unscheduled)
                .filter(code -> !code.qubits().isEmpty())
                .forEach(code -> shapes.putIfAbsent(
                        code, new Lazy<>(() -> LogicalBasis.of(code).size())));
    }

    /** The checks that cannot be measured as drawn, those with a dead ancilla first, and then the dead data qubits. */
    public List<Place> obstacles() {
        return Stream.concat(
                        shapes.keySet().stream()
                                .flatMap(code -> code.checks().stream())
                                .filter(check -> !chip.canMeasure(check))
                                .map(Check::site)
                                .sorted(Comparator.<Site, Boolean>comparing(chip::works)
                                        .thenComparing(Comparator.naturalOrder()))
                                .map(Place::of),
                        qubits().filter(qubit -> !chip.works(qubit)).map(Place::of))
                .distinct()
                .toList();
    }

    /** In reading order. */
    public Stream<Point> qubits() {
        return shapes.keySet().stream()
                .flatMap(code -> code.qubits().stream())
                .distinct()
                .sorted();
    }

    /** The sites that touch a qubit, or a site and the four beside it. */
    public static List<Site> sitesAt(Place place) {
        Site site = place.site();
        return place.isPoint()
                ? List.copyOf(place.point().sites())
                : Stream.concat(
                                Stream.of(site),
                                Stream.of(Side.values())
                                        .map(side -> new Site(site.i() + side.dx(), site.j() + side.dy())))
                        .toList();
    }

    /** Those that the design runs with. */
    public Ways ways() {
        return searched.map(this::completed).orElseGet(this::firstWays);
    }

    /** Quick enough for every edit: one pass, in which each obstacle takes its second choice if that leaves fewer short strings. */
    private Ways firstWays() {
        Ways best = completed(Ways.PLAIN);
        List<Place> open = obstacles().stream()
                .filter(place -> place.isSite() || isOnBoundary(place.point()))
                .toList();
        double least = open.isEmpty() ? 0 : weakness(cut(best), RARITY);
        for (Place place : open) {
            Cancellation.check();
            Ways other = (place.isSite() ? best.turning(place.site()) : best).keepingXAt(sitesAt(place));
            double weakness = weakness(cut(other), RARITY);
            if (weakness < least * (1 - 1e-9)) {
                best = other;
                least = weakness;
            }
        }
        return best;
    }

    private boolean isOnBoundary(Point qubit) {
        return shapes.keySet().stream()
                .anyMatch(code ->
                        code.qubits().contains(qubit) && code.checksOn(qubit).size() < 4);
    }

    public Outcome outcomeOf(Ways ways) {
        Map<Code, CutCode> cuts = cut(ways);
        if (cuts.values().stream().anyMatch(cut -> !cut.unreachable.isEmpty())) {
            return outcomeOf(completed(ways));
        }
        return new Outcome(ways, cuts.values().stream().map(CutCode::checks).toList(), weakness(cuts, STRICT_RARITY));
    }

    /** A data qubit that no working ancilla can check is given up, which may cut off further ones. */
    private Ways completed(Ways start) {
        Ways ways = start;
        for (int before = -1; before < ways.givenUp().size(); ) {
            before = ways.givenUp().size();
            for (Code code : shapes.keySet()) {
                ways = ways.givingUp(new CutCode(code, chip, ways).unreachable);
            }
        }
        return ways;
    }

    /** Whether some of a code's checks are measured only in every other round. */
    public boolean takesTurns(Code code, Ways ways) {
        CutCode cut = new CutCode(code, chip, ways);
        return !cut.alternating(Basis.X).isEmpty();
    }

    private Map<Code, CutCode> cut(Ways ways) {
        Map<Code, CutCode> cuts = new LinkedHashMap<>();
        shapes.keySet().forEach(code -> cuts.put(code, new CutCode(code, chip, ways)));
        return cuts;
    }

    private double weakness(Map<Code, CutCode> cuts, double rarity) {
        return cuts.entrySet().stream()
                .mapToDouble(each -> each.getValue()
                        .weakness(requireNonNull(shapes.get(each.getKey())).get(), rarity))
                .sum();
    }
}
