package hookline.design.logical;

import static java.util.stream.Collectors.joining;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognizes a logical action as familiar gates on separate logical qubits. */
final class GateNames {
    /** In {@code flows} and {@code place}, a and b stand for the numbers of logical qubits. */
    private record Pattern(String name, String place, String flows) {}

    private record Found(String name, String place) {}

    private static final String IDENTITY = "identity";

    private static final List<Pattern> PATTERNS = List.of(
            new Pattern(IDENTITY, "", "Xa->Xa,Za->Za"),
            new Pattern("Hadamard", "on {a}", "Xa->Za,Za->Xa"),
            new Pattern("S", "on {a}", "Xa->Ya,Za->Za"),
            new Pattern("S†", "on {a}", "Xa->-Ya,Za->Za"),
            new Pattern("√X", "on {a}", "Xa->Xa,Za->-Ya"),
            new Pattern("√X†", "on {a}", "Xa->Xa,Za->Ya"),
            new Pattern("X", "on {a}", "Xa->Xa,Za->-Za"),
            new Pattern("Y", "on {a}", "Xa->-Xa,Za->-Za"),
            new Pattern("Z", "on {a}", "Xa->-Xa,Za->Za"),
            new Pattern("Y measurement", "of {a}", "Ya->"),
            new Pattern("-Y measurement", "of {a}", "-Ya->"),
            new Pattern("Y preparation", "of {a}", "->Ya"),
            new Pattern("-Y preparation", "of {a}", "->-Ya"),
            new Pattern("X measurement", "of {a}", "Xa->"),
            new Pattern("Z measurement", "of {a}", "Za->"),
            new Pattern("X preparation", "of {a}", "->Xa"),
            new Pattern("Z preparation", "of {a}", "->Za"),
            new Pattern("CNOT", "from {a} to {b}", "Xa->XaXb,Xb->Xb,Za->Za,Zb->ZaZb"),
            new Pattern("CZ", "on {a} and {b}", "Xa->XaZb,Xb->ZaXb,Za->Za,Zb->Zb"),
            new Pattern("SWAP", "of {a} and {b}", "Xa->Xb,Xb->Xa,Za->Zb,Zb->Za"),
            new Pattern("XX measurement", "of {a} and {b}", "Xa->Xa,Xb->Xb,ZaZb->ZaZb,XaXb->"),
            new Pattern("ZZ measurement", "of {a} and {b}", "Za->Za,Zb->Zb,XaXb->XaXb,ZaZb->"),
            new Pattern("XZ measurement", "of {a} and {b}", "Xa->Xa,Zb->Zb,ZaXb->ZaXb,XaZb->"),
            new Pattern("Bell measurement", "of {a} and {b}", "XaXb->,ZaZb->"),
            new Pattern("Bell preparation", "of {a} and {b}", "->XaXb,->ZaZb"),
            new Pattern("move", "from {a} to {b}", "Xa->Xb,Za->Zb"));

    private final List<Found> found = new ArrayList<>();
    private final boolean complete;
    private final int qubits;

    /** A pattern's flows are a whole state of the qubits that they name, so patterns that hold never overlap. */
    GateNames(LogicalAction action) {
        qubits = Math.max(action.inputs(), action.outputs());
        Predicate<Flow> holds = action.holdingExactly();
        Span covered = new Span();
        for (List<Integer> pair : candidates(action)) {
            for (Pattern pattern : PATTERNS) {
                String a = Integer.toString(pair.get(0) + 1);
                String b = Integer.toString(pair.get(1) + 1);
                if (pattern.flows().contains("b") == a.equals(b)) {
                    continue;
                }
                List<Flow> flows = Arrays.stream(
                                pattern.flows().replace("a", a).replace("b", b).split(","))
                        .map(Flow::parse)
                        .toList();
                if (flows.stream().allMatch(holds) && flows.stream().allMatch(flow -> covered.grow(flow.vector()))) {
                    found.add(new Found(
                            pattern.name(), pattern.place().replace("{a}", a).replace("{b}", b)));
                }
            }
        }
        action.flows().stream()
                .filter(flow -> flow.output().isIdentity() && flow.input().qubits().length > 1)
                .forEach(flow -> {
                    List<Flow> flows = ofMeasuring(flow);
                    if (flows.stream().allMatch(holds)
                            && flows.stream().allMatch(each -> covered.grow(each.vector()))) {
                        List<Integer> numbers = Arrays.stream(flow.input().qubits())
                                .mapToObj(qubit -> qubit + 1)
                                .toList();
                        found.add(new Found(
                                (flow.negative() ? "-" : "") + flow.input().spelled(qubit -> "", "") + " measurement",
                                "of " + Words.some(numbers.subList(0, numbers.size() - 1), numbers.size()) + " and "
                                        + numbers.get(numbers.size() - 1)));
                    }
                });
        complete = covered.rank() == action.flows().size() && !found.isEmpty();
    }

    /** The product is measured, and all that commutes with it is kept. */
    private static List<Flow> ofMeasuring(Flow measured) {
        Pauli product = measured.input();
        List<Pauli> kept = new Commutation(List.of(product)).commutingFrom(Commutation.singles(product.qubits()));
        return Stream.concat(Stream.of(measured), kept.stream().map(each -> new Flow(each, each, false, Bits.ZERO)))
                .toList();
    }

    /** Each qubit with itself, and the pairs that some flow links. Patterns for a whole pair come before "move". */
    private static Set<List<Integer>> candidates(LogicalAction action) {
        Set<List<Integer>> pairs = new TreeSet<>(
                Comparator.comparing((List<Integer> pair) -> pair.get(0)).thenComparing(pair -> pair.get(1)));
        for (Flow flow : action.flows()) {
            int[] linked = IntStream.concat(
                            Arrays.stream(flow.input().qubits()),
                            Arrays.stream(flow.output().qubits()))
                    .distinct()
                    .sorted()
                    .limit(4)
                    .toArray();
            for (int a : linked) {
                for (int b : linked) {
                    pairs.add(List.of(a, b));
                }
            }
        }
        return pairs;
    }

    private List<Found> gates() {
        return found.stream().filter(each -> !each.name().equals(IDENTITY)).toList();
    }

    Optional<String> name() {
        String gates = gates().stream()
                .map(each -> qubits == 1 ? each.name() : each.name() + " " + each.place())
                .collect(joining(", "));
        return complete ? Optional.of(gates.isEmpty() ? IDENTITY : gates) : Optional.empty();
    }

    /** A single gate also answers to its bare name. */
    boolean answersTo(String text) {
        String name = spelledOut(text);
        return name().filter(name::equalsIgnoreCase).isPresent()
                || (complete && gates().size() == 1 && gates().get(0).name().equalsIgnoreCase(name));
    }

    private static String spelledOut(String text) {
        return text.strip()
                .replaceAll("\\s+", " ")
                .replaceFirst("(?i)^H$", "Hadamard")
                .replaceFirst("(?i)^CX\\b", "CNOT")
                .replaceFirst("(?i)^SQRT[_ ]?X", "√X")
                .replaceFirst("(?i)^(S|√X)[_ ]?(DAG|DG)\\b", "$1†");
    }

    static void requireKnown(String text) {
        String name = spelledOut(text);
        if (!name.matches("(?i)-?[XYZ]{2,} measurement.*")
                && PATTERNS.stream()
                        .noneMatch(pattern -> name.matches("(?i)\\Q" + pattern.name() + "\\E([ ,].*)?")
                                || (pattern.name().length() > 3
                                        && name.regionMatches(
                                                true,
                                                0,
                                                pattern.name(),
                                                0,
                                                pattern.name().length())))) {
            throw new InputException(Words.quoted(text)
                    + " is neither a list of flows nor a name like identity, Hadamard, CNOT or XX measurement");
        }
    }
}
