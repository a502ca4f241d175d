package hookline.design.edit;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Patch;
import hookline.design.Patches;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Merges patches through a bridge of fresh qubits, and splits them again. */
public final class Bridges {
    private Bridges() {}

    /**
     * The code that measures the product of the patches' logical operators of one type. The bridge must cover one whole side
     * of each, of the other type, and all its own walls have the type that is measured.
     */
    public static Code merged(List<Patch> patches, Set<Point> bridge, Basis measured) {
        Code apart = Patches.union(patches.stream().map(Patch::code).toList());
        Set<Point> qubits = new HashSet<>(bridge);
        qubits.addAll(apart.qubits());
        return Patches.laid(
                qubits,
                patches.get(0).board(),
                (site, basis) -> Corner.ALL.stream().map(site::corner).anyMatch(bridge::contains)
                        ? basis == measured
                        : apart.checkAt(site).isPresent(),
                site -> patches.get(0).orders());
    }

    /**
     * Lays the walls of a bridge that was drawn by hand, wherever it joins whole sides of one type. Anything else stays as it
     * was drawn. {@code apart} is the code of the card before.
     */
    public static Code tidied(Code apart, Code before, Code drawn) {
        return Patches.union(Patches.of(drawn).stream()
                .map(part -> part.qubitsNotIn(before).isEmpty()
                        ? part
                        : asMerge(apart, part).orElse(part))
                .toList());
    }

    private static Optional<Code> asMerge(Code apart, Code part) {
        List<Code> joined = Patches.of(apart).stream()
                .filter(each -> !Collections.disjoint(each.qubits(), part.qubits()))
                .toList();
        if (joined.stream()
                        .flatMap(each -> Patches.boardOf(each).stream())
                        .distinct()
                        .count()
                > 1) {
            throw new InputException(
                    "these patches lie on opposite checkerboards, so they cannot join. Mirror one with H, or use Measure, which shifts it");
        }
        List<Patch> patches = joined.stream()
                .filter(each -> part.qubits().containsAll(each.qubits()))
                .flatMap(each -> Patch.of(each).stream())
                .toList();
        Set<Point> bridge = Set.copyOf(part.qubitsNotIn(apart));
        Map<Basis, List<Patch>> covered = new EnumMap<>(Basis.class);
        for (Patch patch : patches) {
            List<Side> touched = Stream.of(Side.values())
                    .filter(side -> !Collections.disjoint(
                            bridge, patch.box().beyond(side).points()))
                    .toList();
            if (touched.isEmpty()
                    || !touched.stream()
                            .allMatch(side ->
                                    bridge.containsAll(patch.box().beyond(side).points()))) {
                return Optional.empty();
            }
            touched.forEach(side -> covered.computeIfAbsent(patch.typeOf(side), key -> new ArrayList<>())
                    .add(patch));
        }
        if (patches.size() < Math.max(2, joined.size())) {
            return Optional.empty();
        }
        Map.Entry<Basis, List<Patch>> fewest = Collections.min(
                covered.entrySet(),
                Comparator.comparingInt(each -> each.getValue().size()));
        if (covered.size() > 1) {
            Patch odd = fewest.getValue().get(0);
            List<Side> suiting = odd.sidesOf(fewest.getKey().other());
            throw new InputException("a bridge joins sides of one type, and this side of the patch at "
                    + odd.box().topLeft() + " is " + fewest.getKey() + ". Turn that patch, or route to its "
                    + Words.lowerCase(suiting.get(0)) + " or " + Words.lowerCase(suiting.get(1))
                    + ". Measure finds a route for you");
        }
        Code merged = merged(patches, bridge, fewest.getKey().other());
        return Optional.of(merged.hasShapeOf(part) ? part : merged);
    }

    /** Gives the patches that an erasure leaves the checks that they had before the merge, so that a split undoes it. */
    public static Code split(Design design, int stageIndex, Code erased) {
        Code merged = design.codeAt(stageIndex);
        int earlier = stageIndex;
        while (earlier > Design.INPUT && design.codeAt(earlier).hasShapeOf(merged)) {
            earlier--;
        }
        Map<Set<Point>, Code> apart =
                Patches.of(design.codeAt(earlier)).stream().collect(Collectors.toMap(Code::qubits, each -> each));
        Set<Set<Point>> untouched = Set.copyOf(Patches.connected(merged.qubits()));
        return Patches.union(Patches.of(erased).stream()
                .map(part -> Optional.ofNullable(apart.get(part.qubits()))
                        .filter(old -> !untouched.contains(part.qubits()) && !old.hasShapeOf(part))
                        .map(old -> old.layers() > 1 ? old : Scheduling.afresh(old))
                        .orElse(part))
                .toList());
    }
}
