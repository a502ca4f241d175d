package hookline.engine.detectors;

import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An observable that is a sum of detectors, perhaps with other observables. It tells nothing that those do not, so the
 * logical parity that was meant is either declared as a detector, or not declared at all.
 */
record RedundantObservable(int number, int line, Bits detectors, Bits otherObservables) {
    private static final int MOST_NAMED = 6;

    /** Observables may well depend on each other, as XX, YY and ZZ do. That counts only if some parity is left out. */
    static List<RedundantObservable> allOf(Declared declared, boolean paritiesAreMissing) {
        if (declared.observables.values().stream().allMatch(Span.of(declared.detectors)::grow)) {
            return List.of();
        }
        int count = declared.detectors.size();
        Span detectors = Span.labelled(declared.detectors, each -> each);
        Span stated = Span.labelled(declared.detectors, each -> each);
        List<Integer> numbers = List.copyOf(declared.observables.keySet());
        List<RedundantObservable> found = new ArrayList<>();
        declared.observables.forEach((number, outcomes) -> {
            int own = count + numbers.indexOf(number);
            detectors
                    .express(outcomes)
                    .or(() -> stated.add(outcomes, own).filter(sum -> paritiesAreMissing))
                    .filter(sum -> !sum.isZero() && sum.get(0) < count)
                    .ifPresent(sum -> found.add(new RedundantObservable(
                            number,
                            declared.program.lineAt(declared.program.observablePosition(number)),
                            sum.filter(label -> label < count),
                            sum.filter(label -> label >= count && label != own)
                                    .map(label -> numbers.get(label - count)))));
        });
        return found;
    }

    @Override
    public String toString() {
        List<String> terms = Stream.concat(
                        otherObservables.stream().mapToObj(each -> "L" + each),
                        detectors.stream().mapToObj(each -> "D" + each))
                .toList();
        return "L" + number + (line > 0 ? " on line " + line : "") + " is a sum of detectors"
                + (otherObservables.isZero() ? "" : " and other observables") + " ("
                + Words.some(terms, MOST_NAMED, " + ") + ")";
    }
}
