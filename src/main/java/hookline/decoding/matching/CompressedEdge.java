package hookline.decoding.matching;

/** A lightest path from one flipped detector to another or to the boundary, known only by its ends and what it flips. */
record CompressedEdge(int from, int to, long observables) {
    CompressedEdge reversed() {
        return new CompressedEdge(to, from, observables);
    }
}
