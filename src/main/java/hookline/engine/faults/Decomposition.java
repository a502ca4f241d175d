package hookline.engine.faults;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Odds;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Program;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Writes each fault as a sum of edges with at most two detectors, where the faults do not separate into graphs.
 *
 * <p>A fault takes the first of these splits that works:
 *
 * <ol>
 *   <li>the one that its file gives with "^", if other faults make each of those pieces;
 *   <li>that into the other cases of its noise channel ({@link ChannelSplit}), with any piece that is still wide
 *       replaced by its likeliest cover of {@link KnownEdges};
 *   <li>its file's after all, or that into Paulis that the channel never applies, unless a piece contradicts a known
 *       edge;
 *   <li>a cover of which one piece is new.
 * </ol>
 *
 * <p><b>Source.</b> Stim's {@code decompose_errors} also splits within each channel first, and ends with one new piece.
 */
final class Decomposition {
    /** The faults of one kind that their channels split alike. The pieces are numbers of effects. */
    private record Key(int kind, Bits pieces, String given) {}

    private static final class Group {
        final int position;
        final int site;
        final int pauli;
        double probability;

        Group(int position, int site, int pauli) {
            this.position = position;
            this.site = site;
            this.pauli = pauli;
        }
    }

    /** Pieces that no fault makes by itself. */
    final Set<Effect> invented = new LinkedHashSet<>();

    private final Program program;
    private final EffectTable sums;
    private final ChannelSplit channels;
    private final Map<Key, Group> groups = new LinkedHashMap<>();
    private final KnownEdges known = new KnownEdges();

    Decomposition(Faults faults, ToIntFunction<Instruction> kindAt) {
        program = faults.program();
        sums = faults.copyOfEffects();
        channels = new ChannelSplit(faults, sums);
        IndependentFaults.forEach(faults, sums, (position, site, pauli, effect, probability) -> {
            Instruction instruction = program.instruction(position);
            Group group = groups.computeIfAbsent(
                    new Key(
                            kindAt.applyAsInt(instruction),
                            channels.piecesOf(site, pauli, instruction.possibleFaults()),
                            instruction.origin().parts()),
                    key -> new Group(position, site, pauli));
            group.probability = Odds.either(group.probability, probability);
        });
        groups.values().removeIf(group -> group.probability == 0);
        groups.forEach((key, group) -> {
            if (key.given().isEmpty()) {
                effects(key.pieces()).forEach(piece -> known.add(piece, group.probability));
            }
        });
    }

    /** The pieces that an error model gives with "^", or none. */
    static List<Effect> givenPieces(Instruction instruction) {
        return Stream.of(instruction.origin().parts().split("\\^", -1))
                .map(Effect::parse)
                .filter(piece -> !piece.equals(Effect.NONE))
                .toList();
    }

    /** {@code number} numbers the edges. A piece that cannot be split stays wide. */
    List<ErrorModel.Mechanism> mechanisms(ToIntFunction<Effect> number) {
        List<ErrorModel.Mechanism> mechanisms = new ArrayList<>();
        groups.forEach((key, group) -> {
            List<Effect> pieces = split(key, group);
            pieces.stream()
                    .filter(piece -> piece.isNarrow() && !known.has(piece))
                    .forEach(invented::add);
            mechanisms.add(new ErrorModel.Mechanism(
                    IntArrayList.from(Bits.of(pieces.stream().mapToInt(number)).toArray()),
                    group.probability,
                    program.instruction(group.position)));
        });
        return mechanisms;
    }

    private List<Effect> split(Key key, Group group) {
        List<Effect> given = givenPieces(program.instruction(group.position));
        if (!given.isEmpty() && given.stream().allMatch(known::has)) {
            return given;
        }
        List<Effect> own = effects(key.pieces());
        return covered(own, false)
                .or(() -> Optional.of(
                                given.isEmpty()
                                        ? effects(channels.piecesOf(group.site, group.pauli, LocalPauli.ALL))
                                        : given)
                        .flatMap(pieces -> covered(pieces, false))
                        .filter(pieces ->
                                pieces.stream().noneMatch(piece -> known.contradicts(piece) || piece.isLogical())))
                .or(() -> covered(own, true))
                .orElse(own);
    }

    private Optional<List<Effect>> covered(List<Effect> pieces, boolean oneMayBeNew) {
        List<Effect> narrow = new ArrayList<>();
        for (Effect piece : pieces) {
            Optional<List<Effect>> cover =
                    piece.isNarrow() ? Optional.of(List.of(piece)) : known.cover(piece, oneMayBeNew);
            if (cover.isEmpty()) {
                return Optional.empty();
            }
            narrow.addAll(cover.get());
        }
        return Optional.of(narrow);
    }

    private List<Effect> effects(Bits numbers) {
        return numbers.stream().mapToObj(sums::get).toList();
    }
}
