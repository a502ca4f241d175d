package hookline.engine.faults;

import hookline.circuit.LocalPauli;
import hookline.circuit.Program;

/**
 * A basis for the faults at each site in which X-like and Z-like errors stay apart. Behind an S gate, say, it is Y and Z
 * that each flip one type of detector, and X that flips both. There X and Y exchange their names.
 *
 * <p>On a qubit that can suffer all three Paulis, the two that flip least are taken as its generators.
 */
final class LocalFrames {

    /** The same faults under their new names. */
    final Faults turned;

    /** By site and qubit, as a {@link LocalPauli}, the letter that has changed places with Y. Empty if none has. */
    private final byte[] exchanged;

    LocalFrames(Faults faults) {
        Program program = faults.program();
        boolean makesY =
                program.instructions().stream().anyMatch(each -> each.gate().makesY());
        exchanged = new byte[makesY ? program.siteCount() : 0];
        if (exchanged.length == 0) {
            turned = faults;
            return;
        }
        EffectTable effects = faults.copyOfEffects();
        FaultSelection all = faults.all();
        int[] generators = new int[LocalPauli.GENERATORS * program.siteCount()];
        for (int site = 0; site < exchanged.length; site++) {
            for (int side = 0; side < 2; side++) {
                int[] own = {faults.generator(site, 2 * side), faults.generator(site, 2 * side + 1)};
                int y = effects.sum(own[0], own[1]);
                int widest = width(effects, own[0]) >= width(effects, own[1]) ? 0 : 1;
                if ((all.at(site) == LocalPauli.ALL || all.at(site) == LocalPauli.ALL_ON_FIRST)
                        && width(effects, y) < width(effects, own[widest])) {
                    own[widest] = y;
                    exchanged[site] = (byte) (exchanged[site] | (1 << (2 * side + widest)));
                }
                System.arraycopy(own, 0, generators, LocalPauli.GENERATORS * site + 2 * side, 2);
            }
        }
        turned = new Faults(program, effects, generators, new int[generators.length / 2]);
    }

    /** Detectors count first, and observables break a tie. */
    private static long width(EffectTable effects, int effect) {
        return ((long) effects.detectorCount(effect) << 32) + effects.flipCount(effect);
    }

    boolean anyTurned() {
        return exchanged.length > 0;
    }

    /** A Pauli's new name, or from that its old one. */
    int turn(int site, int pauli) {
        int result = pauli;
        for (int side = 0; side < 2 && exchanged.length > 0; side++) {
            int letter = LocalPauli.on(pauli, side);
            int other = LocalPauli.on(exchanged[site], side);
            result ^= other != 0 && (letter == LocalPauli.Y || letter == other)
                    ? (LocalPauli.Y ^ other) << (2 * side)
                    : 0;
        }
        return result;
    }

    FaultSelection turn(FaultSelection set) {
        char[] paulis = new char[exchanged.length];
        for (int site = 0; site < paulis.length; site++) {
            for (int rest = set.at(site); rest != 0; rest &= rest - 1) {
                paulis[site] = (char) (paulis[site] | (1 << turn(site, Integer.numberOfTrailingZeros(rest))));
            }
        }
        return exchanged.length == 0 ? set : new FaultSelection(paulis);
    }
}
