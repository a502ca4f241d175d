package hookline.cli;

/** The words of a command line that are not options: how many a command takes, and what they mean. */
record Operands(String label, String meaning, int least, int most) {
    static Operands one(String label, String meaning) {
        return new Operands(label, meaning, 1, 1);
    }

    static Operands several(String label, String meaning) {
        return new Operands(label, meaning, 1, Integer.MAX_VALUE);
    }

    String synopsis() {
        return least == 0 ? "[" + label + "]" : most > 1 ? label + "..." : label;
    }
}
