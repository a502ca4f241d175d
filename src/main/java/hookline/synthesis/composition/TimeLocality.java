package hookline.synthesis.composition;

import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.design.compiler.Channel;
import hookline.engine.faults.Faults;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paper's test of time-locality. Faults are partitioned into runs of whole rounds, as finely as the checks allow.
 *
 * @param parts the size of the partition; 0 if the channel is not time-local
 */
public record TimeLocality(int parts) {
    public static TimeLocality of(Channel channel) {
        int rounds = Math.max(1, channel.design().totalRounds());
        List<Bits> inputChecks = channel.inputChecksOfDetectors();
        int[] first = new int[inputChecks.size()];
        int[] last = new int[inputChecks.size()];
        Arrays.fill(first, rounds);
        Faults.of(channel.program()).forEachFlip((position, detector) -> {
            int round = Math.min(rounds, channel.annotated().moment(position).round());
            first[detector] = Math.min(first[detector], round);
            last[detector] = Math.max(last[detector], round);
        });
        // reach[r] is the last round that a check depends on if it also depends on round r. Round 0 is the input error.
        int[] reach = new int[rounds + 1];
        Span inputSyndrome = new Span();
        int closing = inputChecks.size() - channel.closingDetectors();
        for (int detector = 0; detector < closing; detector++) {
            inputSyndrome.grow(inputChecks.get(detector));
            int from = inputChecks.get(detector).isZero() ? first[detector] : 0;
            reach[from] = Math.max(reach[from], last[detector]);
        }
        if (inputSyndrome.rank() < channel.inputCheckCount()) {
            return new TimeLocality(0);
        }
        int lastPartHolds = IntStream.range(closing, first.length)
                .map(detector -> inputChecks.get(detector).isZero() ? first[detector] : 1)
                .min()
                .orElse(rounds);
        Arrays.parallelPrefix(reach, Math::max);
        int parts = 0;
        for (int end = 0; end < lastPartHolds; end = Math.max(end + 1, reach[end])) {
            parts++;
        }
        return new TimeLocality(parts);
    }

    public boolean holds() {
        return parts > 0;
    }

    @Override
    public String toString() {
        return holds()
                ? "time-local with " + Words.count(parts, "part")
                : "not time-local: its checks do not reveal the whole input syndrome";
    }
}
