package hookline.faults;

import hookline.circuit.LocalPauli;

/** Some of a circuit's faults: a set of {@link LocalPauli}s at each site. */
public final class FaultSet {
    private final char[] paulis;

    FaultSet(char[] paulis) {
        this.paulis = paulis;
    }

    int at(int site) {
        return paulis[site];
    }
}
