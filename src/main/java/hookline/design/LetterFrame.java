package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * For each qubit, the letter that checks of type X have on it and the letter that checks of type Z have.
 *
 * <p><b>Idea.</b> Where those two are always the same, and differ from each other, mixed checks are plain ones seen through a
 * one-qubit Clifford gate on each qubit. Whatever knows only X and Z checks can then work on the <i>plain</i> code, and its result is
 * <i>dressed</i> in the letters again. Both have the same distance, since the gates only rename each qubit's errors.
 *
 * <p><b>Example.</b> The XZZX code is the surface code with X and Z exchanged on every second qubit. A code with a twist has no frame.
 */
public final class LetterFrame {
    private record Axes(Letter x, Letter z) {
        static final Axes PLAIN = new Axes(Letter.X, Letter.Z);

        Letter of(Basis type) {
            return type == Basis.X ? x : z;
        }
    }

    private static final LetterFrame PLAIN = new LetterFrame(Map.of());

    /** Only the qubits whose letters are not X and Z. */
    private final Map<Point, Axes> turned;

    private LetterFrame(Map<Point, Axes> turned) {
        this.turned = turned;
    }

    public static LetterFrame exchanging(Collection<Point> qubits) {
        return new LetterFrame(qubits.stream()
                .collect(Collectors.toMap(qubit -> qubit, qubit -> new Axes(Letter.Z, Letter.X))));
    }

    public static Optional<LetterFrame> of(Collection<Check> checks) {
        if (Check.firstMixed(checks).isEmpty()) {
            return Optional.of(PLAIN);
        }
        Map<Point, Map<Basis, Letter>> seen = new HashMap<>();
        for (Check check : checks) {
            for (Point qubit : check.qubits()) {
                Map<Basis, Letter> own = seen.computeIfAbsent(qubit, key -> new EnumMap<>(Basis.class));
                Letter letter = check.letterAt(qubit);
                if (own.computeIfAbsent(check.basis(), type -> letter) != letter
                        || own.get(check.basis().other()) == letter) {
                    return Optional.empty();
                }
            }
        }
        Map<Point, Axes> turned = new HashMap<>();
        seen.forEach((qubit, own) -> {
            Letter x = own.getOrDefault(Basis.X, own.get(Basis.Z) == Letter.X ? Letter.Z : Letter.X);
            turned.put(qubit, new Axes(x, own.getOrDefault(Basis.Z, x == Letter.Z ? Letter.X : Letter.Z)));
        });
        turned.values().removeIf(Axes.PLAIN::equals);
        return Optional.of(new LetterFrame(turned));
    }

    public static Optional<LetterFrame> of(Code code) {
        return code.firstMixed().isEmpty()
                ? Optional.of(PLAIN)
                : of(checksOf(code).toList());
    }

    /** One for all stages, in which preparations, readouts and drawn operators are plain too. */
    public static Optional<LetterFrame> of(Design design) {
        return design.firstMixed().isEmpty()
                ? Optional.of(PLAIN)
                : of(design.codes().flatMap(LetterFrame::checksOf).toList())
                        .filter(frame -> design.stages().stream().allMatch(frame::lastsThrough)
                                && frame.dressed(frame.plain(design)).equals(design));
    }

    /** Why a design with no frame cannot be worked on, as the end of a sentence. */
    public static String whyNone(Design design) {
        return "its mixed checks, such as " + design.firstMixed().orElseThrow().name()
                + ", are not X and Z checks with each qubit's letters renamed in one way throughout";
    }

    /** Makes a change that knows only plain checks. A code with no frame is changed as it is. */
    public static Code through(Code code, UnaryOperator<Code> change) {
        LetterFrame frame = of(code).orElse(PLAIN);
        return frame.dressed(change.apply(frame.plain(code)));
    }

    private static Stream<Check> checksOf(Code code) {
        return Stream.concat(code.checks().stream(), code.gauge().stream());
    }

    private boolean lastsThrough(Stage stage) {
        Stream<Point> touched;
        if (stage instanceof Stage.Rounds rounds) {
            if (Stream.of(rounds.measured(), rounds.prepared())
                    .flatMap(bases -> bases.entrySet().stream())
                    .anyMatch(each -> Stream.of(Basis.values())
                            .noneMatch(type -> letter(type, each.getKey()) == Letter.of(each.getValue())))) {
                return false;
            }
            touched = rounds.gates().stream()
                    .flatMap(round -> round.qubits().stream())
                    .filter(Place::isPoint)
                    .map(Place::point);
        } else if (stage instanceof Stage.Shift shift) {
            touched = shift.qubits().stream().flatMap(qubit -> Stream.of(qubit, shift.destination(qubit)));
        } else {
            touched = ((Stage.Hadamard) stage).qubits().stream();
        }
        return touched.noneMatch(turned::containsKey);
    }

    private Letter letter(Basis type, Point qubit) {
        return turned.getOrDefault(qubit, Axes.PLAIN).of(type);
    }

    public Check plain(Check check) {
        return new Check(check.site(), check.basis(), check.order());
    }

    public Code plain(Code code) {
        return mapped(code, this::plain);
    }

    public Design plain(Design design) {
        return mapped(
                design,
                this::plain,
                (qubit, basis) -> letter(Basis.X, qubit) == Letter.of(basis) ? Basis.X : Basis.Z,
                logical -> new LogicalQubit(logical.x(), logical.z(), logical.label()));
    }

    private Check dressed(Check check) {
        return check.lettered(corner -> letter(check.basis(), check.site().corner(corner)));
    }

    public Code dressed(Code code) {
        return mapped(code, this::dressed);
    }

    public PauliString dressed(Basis type, Set<Point> qubits) {
        return PauliString.of(
                type, qubits.stream().collect(Collectors.toMap(qubit -> qubit, qubit -> letter(type, qubit))));
    }

    public LogicalQubit dressed(LogicalQubit logical) {
        return LogicalQubit.of(dressed(Basis.X, logical.x()), dressed(Basis.Z, logical.z()), logical.label());
    }

    /** The basis of a preparation or a readout. Empty where it would be Y. */
    public Optional<Basis> dressed(Point qubit, Basis type) {
        return letter(type, qubit).basis();
    }

    public Design dressed(Design design) {
        return mapped(
                design, this::dressed, (qubit, type) -> dressed(qubit, type).orElse(type), this::dressed);
    }

    private Code mapped(Code code, UnaryOperator<Check> change) {
        return turned.isEmpty()
                ? code
                : code.map(change).withGauge(code.gauge().stream().map(change).toList());
    }

    private Design mapped(
            Design design,
            UnaryOperator<Code> codes,
            BiFunction<Point, Basis, Basis> singles,
            UnaryOperator<LogicalQubit> logicals) {
        if (turned.isEmpty()) {
            return design;
        }
        UnaryOperator<Map<Point, Basis>> bases = before -> {
            Map<Point, Basis> after = new HashMap<>(before);
            after.replaceAll(singles);
            return after;
        };
        List<Stage> stages = design.stages().stream()
                .map(stage -> stage instanceof Stage.Rounds rounds
                        ? rounds.withCode(codes.apply(rounds.code()))
                                .cycling(rounds.cycle().stream().map(codes).toList())
                                .measuring(bases.apply(rounds.measured()))
                                .preparing(bases.apply(rounds.prepared()))
                        : stage)
                .toList();
        Settings settings = design.settings();
        return design.withParts(codes.apply(design.input()), stages, codes.apply(design.output()))
                .withSettings(settings.withBases(
                        settings.inputBasis().stream().map(logicals).toList(),
                        settings.outputBasis().stream().map(logicals).toList()));
    }
}
