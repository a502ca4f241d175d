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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lays an operation out as stages at the end of a design. The engine confirms each one on its own patches first. */
public final class Planner {
    private static final double SECONDS = 2;

    private final Design design;

    /** The patches that the last stage leaves. */
    private final List<Code> parts;

    private Planner(Design design) {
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

    private static Code scheduled(Code part) {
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
            return ready(Script.from(own(read.patches()))
                    .then("Read " + read.basis(), 1, read.basis(), read.basis(), Code.EMPTY));
        }
        if (operation instanceof PatchOperation.Measure measure) {
            return measure(measure);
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
            return turn(turn);
        }
        Code all = Patches.union(parts);
        int rounds = parts.stream()
                .flatMap(part -> Box.around(part.qubits()).stream())
                .mapToInt(box -> Math.min(box.width(), box.height()))
                .max()
                .orElseThrow();
        return ready(Script.from(all).then(new Stage.Rounds("Idle", rounds, all)));
    }

    private Code partAt(Point qubit) {
        return parts.stream()
                .filter(part -> part.qubits().contains(qubit))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "Operations come at the end of the design, and by then no patch is here.",
                        List.of(Place.of(qubit))));
    }

    private Code own(List<Point> named) {
        return Patches.union(named.stream().map(this::partAt).toList());
    }

    private Code othersThan(Code own) {
        return Patches.union(parts.stream()
                .filter(part -> Collections.disjoint(part.qubits(), own.qubits()))
                .toList());
    }

    private static Patch patch(Code part) {
        return Patch.of(part)
                .orElseThrow(() -> new Refusal(
                        "This needs a rectangular patch with two X sides and two Z sides. Reshape it with the Patch and Boundary tools.",
                        Box.around(part.qubits()).orElseThrow()));
    }

    private Plan.Ready ready(Script script) {
        Design longer = script.appendedTo(design, othersThan(script.start()));
        return new Plan.Ready(longer, script.footprint(), summary(longer));
    }

    private String summary(Design longer) {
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

    /** One patch after another, so that they can share the room. */
    private Plan turn(PatchOperation.Turn turn) {
        Design result = design;
        Set<Point> footprint = new HashSet<>();
        for (Code own : turn.patches().stream().map(this::partAt).distinct().toList()) {
            Planner next = new Planner(result);
            Patch patch = patch(own);
            Supplier<Stream<Script>> ways = () -> Turns.ways(Script.from(own), patch, turn.hadamard());
            if (ways.get().noneMatch(script -> script.avoids(next.othersThan(own)))) {
                throw new Refusal(
                        "To turn, the patch needs as much free room again beside it, and one more row. Move it or its neighbours first.",
                        patch.box());
            }
            Plan.Ready done = next.confirmed(ways.get(), turn.hadamard() ? "Hadamard" : "identity", patch.distance());
            result = done.design();
            footprint.addAll(done.footprint());
        }
        return new Plan.Ready(result, footprint, summary(result));
    }

    private Plan measure(PatchOperation.Measure measure) {
        List<Code> chosen =
                measure.patches().stream().map(this::partAt).distinct().toList();
        if (chosen.size() < 2) {
            throw new Refusal("A product needs two or more patches.", Remedy.ADD_PATCH);
        }
        Code own = Patches.union(chosen);
        Script aligned = Script.from(own);
        for (Code part : chosen) {
            aligned = patch(part).board() == patch(chosen.get(0)).board() ? aligned : shifted(aligned, part);
        }
        List<Patch> patches = new ArrayList<>(
                Patches.of(aligned.end()).stream().map(Planner::patch).toList());
        Basis basis = measure.basis();
        int distance = patches.stream().mapToInt(Patch::distance).min().orElseThrow();
        Code merged = Bridges.merged(patches, Route.bridge(patches, basis, measure.via(), othersThan(own)), basis);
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
