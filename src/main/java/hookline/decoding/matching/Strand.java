package hookline.decoding.matching;

/** A lightest path from one flipped check to another or to the boundary, known only by its ends and what it flips. */
record Strand(int from, int to, long observables) {
    Strand reversed() {
        return new Strand(to, from, observables);
    }
}
