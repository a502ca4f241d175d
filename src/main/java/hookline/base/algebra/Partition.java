package hookline.base.algebra;

/** Union-find over the numbers from zero up to a size. */
public final class Partition {
    private final int[] parent;

    public Partition(int size) {
        parent = Bits.range(size);
    }

    /** The smallest member of the element's part. */
    public int find(int element) {
        int at = element;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public void join(int a, int b) {
        int first = find(a);
        int second = find(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }
}
