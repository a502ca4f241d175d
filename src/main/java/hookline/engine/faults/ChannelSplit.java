package hookline.engine.faults;

import hookline.base.algebra.Bits;
import hookline.circuit.LocalPauli;

/**
 * Splits a fault into other cases of its own noise channel.
 *
 * <p><b>Idea.</b> A Y is an X times a Z. If those two share out its detectors between them, they are its pieces, and
 * each is split again for as long as that works. Such pieces run the way that errors really spread, which a cover found
 * from the detectors alone often does not: on a Y measurement that decodes a fifth worse.
 *
 * <p><b>Example.</b> After a CNOT, XI flips D0 D1, IX flips D1 D2 and ZI flips D7. XX flips D0 D2, and stays whole,
 * since D1 cancels. YX is XX and ZI.
 */
final class ChannelSplit {
    private final Faults faults;
    private final EffectTable sums;

    /** By Pauli at the site in hand: its effect, and how many detectors that has. */
    private final int[] effects = new int[LocalPauli.COUNT];

    private final int[] sizes = new int[LocalPauli.COUNT];

    /** By Pauli: one of the two factors that it is split into or zero, and how good its whole split is. */
    private final int[] factor = new int[LocalPauli.COUNT];

    private final int[] merit = new int[LocalPauli.COUNT];

    private int site = -1;
    private int cases;

    ChannelSplit(Faults faults, EffectTable sums) {
        this.faults = faults;
        this.sums = sums;
    }

    /** The numbers of the pieces' effects, some of which may be wide. {@code allowed} has a bit for each case that may be a piece. */
    Bits piecesOf(int wantedSite, int pauli, int allowed) {
        if (wantedSite != site || allowed != cases) {
            site = wantedSite;
            cases = allowed;
            splitEveryCase();
        }
        return piecesOf(pauli);
    }

    private Bits piecesOf(int pauli) {
        return factor[pauli] == 0
                ? Bits.of(effects[pauli])
                : piecesOf(factor[pauli]).plus(piecesOf(pauli ^ factor[pauli]));
    }

    private void splitEveryCase() {
        for (int pauli = 1; pauli < LocalPauli.COUNT; pauli++) {
            effects[pauli] = faults.effectNumber(site, pauli, sums);
            sizes[pauli] = sums.detectorCount(effects[pauli]);
            factor[pauli] = 0;
            // First as few detectors as possible in wide pieces, and then as many pieces as possible.
            merit[pauli] = sizes[pauli] <= 2 ? 1 : 1 - LocalPauli.COUNT * sizes[pauli];
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int pauli = 1; pauli < LocalPauli.COUNT; pauli++) {
                for (int one = 1; one < LocalPauli.COUNT; one++) {
                    int other = pauli ^ one;
                    if (one < other
                            && mayBePiece(one)
                            && mayBePiece(other)
                            && sizes[one] + sizes[other] == sizes[pauli]
                            && merit[one] + merit[other] > merit[pauli]) {
                        merit[pauli] = merit[one] + merit[other];
                        factor[pauli] = one;
                        changed = true;
                    }
                }
            }
        }
    }

    private boolean mayBePiece(int pauli) {
        return sizes[pauli] > 0 && (cases >> pauli & 1) == 1;
    }
}
