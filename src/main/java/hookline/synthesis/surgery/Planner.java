package hookline.synthesis.surgery;

import hookline.base.Deadline;
import hookline.base.Remedy;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.Validation;
import hookline.design.compiler.Channel;
import hookline.design.edit.Bridges;
import hookline.design.edit.Scheduling;
import hookline.engine.Analysis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays an operation out as stages at the end of a design. The engine confirms each one on its own patches first. */
public final class Planner {
    private static final double SECONDS = 2;

    private final Design design;

    /** The patches that the last stage leaves. */
    private final List<Code> parts;

    Planner(Design design) {
        this.design = design;
        parts = Patches.of(design.codeAt(design.stages().size())).stream()
                .map(Planner::scheduled)
                .toList();
    }

    public static Plan plan(Design design, PatchOperation operation) {
        try {
            return new Planner(design).plan(operation);
        } catch (Refusal refusal) {
            return refusal.plan;
        }
    }

    static Code scheduled(Code part) {
        return Validation.isValidRound(part) ? part : Scheduling.afresh(part);
    }

    private Plan plan(PatchOperation operation) {
        if (design.statesParities()) {
            throw new Refusal(
                    "This design states its own detectors and observables, which would not cover the new stages.",
                    List.of());
        }
        if (operation instanceof PatchOperation.Prepare prepare) {
            return Preparations.plan(design, prepare);
        }
        if (parts.isEmpty()) {
            throw new Refusal("No patch is left at the end of the design.", Remedy.DRAW_PATCH);
        }
        if (operation instanceof PatchOperation.ReadOut read) {
            return read.basis()
                    .basis()
                    .map(basis ->
                            ready(Script.from(own(read.patches())).then("Read " + basis, 1, basis, basis, Code.EMPTY)))
                    .orElseGet(() -> readOutY(read.patches()));
        }
        if (operation instanceof PatchOperation.Measure measure) {
            return Products.plan(design, measure);
        }
        if (operation instanceof PatchOperation.Phase phase) {
            return eachOf(phase.patches(), (planner, own) -> planner.quarterTurn(own, phase.axis(), phase.inverse()));
        }
        if (operation instanceof PatchOperation.Move move) {
            Code own = own(List.of(move.patch()));
            return confirmed(
                    Stream.of(Moves.move(own, patch(own), move.to(), othersThan(own))),
                    "identity",
                    patch(own).distance());
        }
        if (operation instanceof PatchOperation.Resize resize) {
            Code own = own(List.of(resize.patch()));
            return confirmed(
                    Stream.of(Moves.resize(own, patch(own), resize.box(), othersThan(own))),
                    "identity",
                    Math.min(patch(own).distance(), patch(own).at(resize.box()).distance()));
        }
        if (operation instanceof PatchOperation.Turn turn) {
            return eachOf(turn.patches(), (planner, own) -> planner.turn(own, turn.hadamard()));
        }
        Code all = Patches.union(parts);
        int rounds = parts.stream()
                .flatMap(part -> Box.around(part.qubits()).stream())
                .mapToInt(box -> Math.min(box.width(), box.height()))
                .max()
                .orElseThrow();
        return ready(Script.from(all).then(new Stage.Rounds("Idle", rounds, all)));
    }

    Code partOverlapping(Code earlier) {
        return Collections.min(
                parts, Comparator.comparingInt(part -> earlier.qubitsNotIn(part).size()));
    }

    Code partAt(Point qubit) {
        Code found = parts.stream()
                .filter(part -> part.qubits().contains(qubit))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "Operations come at the end of the design, and by then no patch is here.",
                        List.of(Place.of(qubit))));
        found.firstMixed().ifPresent(check -> {
            throw new Refusal(
                    "Operations need a patch of X and Z checks, and " + check.name() + " is mixed.",
                    List.of(Place.of(check.site())));
        });
        return found;
    }

    private Code own(List<Point> named) {
        return Patches.union(named.stream().map(this::partAt).toList());
    }

    private Code othersThan(Code own) {
        return Patches.union(parts.stream()
                .filter(part -> Collections.disjoint(part.qubits(), own.qubits()))
                .toList());
    }

    static Patch patch(Code part) {
        return Patch.of(part)
                .orElseThrow(() -> new Refusal(
                        "This needs a rectangular patch with two X sides and two Z sides. Reshape it with the Patch and Boundary tools.",
                        Box.around(part.qubits()).orElseThrow()));
    }

    private Plan.Ready ready(Script script) {
        Design longer = script.appendedTo(design, othersThan(script.start()));
        return new Plan.Ready(longer, script.footprint(), added(design, longer));
    }

    static String added(Design design, Design longer) {
        return "Adds " + Words.count(longer.stages().size() - design.stages().size(), "stage") + ", of "
                + Words.count(longer.totalRounds() - design.totalRounds(), "round") + " in all.";
    }

    /** The first of the ways that has room, does what is meant, and keeps the distance against phenomenological faults. */
    private Plan.Ready confirmed(Stream<Script> ways, String action, int distance) {
        return ways.filter(script -> script.avoids(othersThan(script.start())) && holds(script, action, distance))
                .findFirst()
                .map(this::ready)
                .orElseThrow(() -> new Refusal(
                        "This would not keep distance " + distance + ". Try another route, or leave more room.",
                        List.of()));
    }

    private static boolean holds(Script script, String action, int distance) {
        return Channel.compile(script.alone(), Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL))
                        instanceof Channel channel
                && channel.action().mismatch(action).isEmpty()
                && channel.warnings().isEmpty()
                && Analysis.distanceOf(channel, Deadline.inSeconds(SECONDS)).lower() >= distance;
    }

    private Plan.Ready eachOf(List<Point> named, BiFunction<Planner, Code, Plan.Ready> step) {
        Steps steps = new Steps(design);
        named.stream().map(this::partAt).distinct().forEach(own -> steps.add(planner -> step.apply(planner, own)));
        return steps.ready("");
    }

    Plan.Ready turn(Code own, boolean hadamard) {
        Patch patch = patch(own);
        Supplier<Stream<Script>> ways = () -> Turns.ways(Script.from(own), patch, hadamard);
        if (ways.get().noneMatch(script -> script.avoids(othersThan(own)))) {
            throw new Refusal(
                    "To turn, the patch needs as much free room again beside it, and one more row. Move it or its neighbours first.",
                    patch.box());
        }
        return confirmed(ways.get(), hadamard ? "Hadamard" : "identity", patch.distance());
    }

    /** Its stages do not depend on their surroundings, so only the room is in question. */
    Plan.Ready quarterTurn(Code own, Basis axis, boolean inverse) {
        Patch patch = patch(own);
        List<Side> sides = patch.sidesOf(axis.other());
        return YScripts.quarterTurns(own, patch, axis, inverse)
                .filter(script -> script.avoids(othersThan(own)))
                .findFirst()
                .map(this::ready)
                .orElseThrow(() -> new Refusal(
                        (axis == Basis.Z ? "S" : "√X")
                                + " needs room for a spare patch of the same size at this patch's "
                                + Words.lowerCase(sides.get(0)) + " or " + Words.lowerCase(sides.get(1))
                                + ". Move or turn it, or move its neighbours.",
                        sides.stream()
                                .map(side -> patch.box().beyond(side).middle())
                                .toList()));
    }

    /** Patches of one size are read together. */
    private Plan.Ready readOutY(List<Point> named) {
        Steps steps = new Steps(design);
        named.stream()
                .map(this::partAt)
                .distinct()
                .collect(Collectors.groupingBy(part -> patch(part).distance(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> steps.add(planner -> planner.ready(YScripts.readOut(
                        planner.design,
                        Patches.union(alike),
                        alike.stream().map(Planner::patch).toList()))));
        return steps.ready("");
    }

    Plan.Ready merge(List<Point> named, Basis basis, List<Point> via) {
        List<Code> chosen = named.stream().map(this::partAt).distinct().toList();
        Code own = Patches.union(chosen);
        Script aligned = Script.from(own);
        for (Code part : chosen) {
            aligned = patch(part).board() == patch(chosen.get(0)).board() ? aligned : shifted(aligned, part);
        }
        List<Patch> patches = new ArrayList<>(
                Patches.of(aligned.end()).stream().map(Planner::patch).toList());

        int distance = patches.stream().mapToInt(Patch::distance).min().orElseThrow();
        Code merged = Bridges.merged(patches, Route.bridge(patches, basis, via, othersThan(own)), basis);
        String product = basis.name().repeat(patches.size());
        Plan.Ready ready = confirmed(
                Stream.of(aligned.then(product + " merge", distance, basis.other(), basis.other(), merged)
                        .then("Split", 1, basis.other(), basis.other(), aligned.end())),
                product + " measurement",
                distance);
        return aligned.stages().isEmpty()
                ? ready
                : new Plan.Ready(
                        ready.design(),
                        ready.footprint(),
                        ready.summary() + " A patch on the other checkerboard is first shifted by one qubit.");
    }

    /** Shifting a patch by one qubit puts it on the other checkerboard. It goes where it lines up with most of the others. */
    private Script shifted(Script script, Code part) {
        Box box = patch(part).box();
        Code rest = Patches.union(
                othersThan(script.start()), script.end().on(script.end().qubitsNotIn(part)));
        List<Box> neighbours = Patches.connected(rest.qubits()).stream()
                .flatMap(qubits -> Box.around(qubits).stream())
                .toList();
        return Stream.of(Side.values())
                .filter(side -> new Obstacles(rest).areClearOf(box.beyond(side)))
                .max(Comparator.comparingLong(side -> neighbours.stream()
                        .filter(other -> other.left() == box.left() + side.dx() || other.top() == box.top() + side.dy())
                        .count()))
                .map(side -> script.then(Stage.Shift.towards(side, part.qubits())))
                .orElseThrow(() -> new Refusal(
                        "This patch lies on the other checkerboard, and has no room to shift by one qubit.", box));
    }
}
