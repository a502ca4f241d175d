package hookline.circuit.stim;

import hookline.base.Cancellation;
import hookline.base.InputException;
import hookline.base.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One line of a circuit or an error model, cut into its parts. A line with no instruction has an empty name. */
record Line(
        int number,
        String name,
        String tag,
        List<Double> arguments,
        List<String> targets,
        boolean opens,
        boolean closes,
        String comment) {
    private static final int MOST_ARGUMENTS = 255;

    /** Hands over each line in turn, and puts its number before any error about it. */
    static void forEach(String text, Consumer<Line> action) {
        List<String> lines = text.replace('\u00A0', ' ')
                .lines()
                .limit(Limits.MOST_LINES + 1L)
                .toList();
        Limits.require(lines.size(), Limits.MOST_LINES, "lines");
        int number = 0;
        for (String each : lines) {
            Cancellation.check();
            number++;
            try {
                for (String statement : statements(each)) {
                    action.accept(parse(number, statement));
                }
            } catch (InputException e) {
                throw InputException.atLine(number, String.valueOf(e.getMessage()));
            }
        }
    }

    /** Stim also accepts more text after a brace. Braces in a tag or a comment are only text. */
    static List<String> statements(String text) {
        if (text.indexOf('{') < 0 && text.indexOf('}') < 0) {
            return List.of(text);
        }
        List<String> statements = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length() && text.charAt(at) != '#'; at++) {
            if (text.charAt(at) == '[') {
                at = Math.max(at, text.indexOf(']', at));
            } else if (text.charAt(at) == '{' || text.charAt(at) == '}') {
                Limits.require(statements.size(), Limits.MOST_LINES, "braces in a line");
                statements.add(text.substring(start, at + 1));
                start = at + 1;
            }
        }
        statements.add(text.substring(start));
        return statements;
    }

    static Line parse(int number, String text) {
        int start = skipSpace(text, 0);
        int at = start;
        while (at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
            at++;
        }
        String name = text.substring(start, at);
        String tag = text.startsWith("[", at) ? enclosed(text, at, ']') : "";
        at = skipSpace(text, at + (text.startsWith("[", at) ? tag.length() + 2 : 0));
        List<Double> arguments = List.of();
        if (text.startsWith("(", at)) {
            String listed = enclosed(text, at, ')');
            arguments = numbers(listed);
            at += listed.length() + 2;
        }
        int hash = text.indexOf('#', at);
        String rest = text.substring(at, hash < 0 ? text.length() : hash).strip();
        boolean opens = rest.endsWith("{");
        if (name.isEmpty() && !(tag.isEmpty() && arguments.isEmpty() && (rest.isEmpty() || rest.equals("}")))) {
            throw new InputException("expected an instruction, but found " + Words.quoted(text));
        }
        return new Line(
                number,
                name,
                tag,
                arguments,
                words(opens ? rest.substring(0, rest.length() - 1) : rest),
                opens,
                name.isEmpty() && !rest.isEmpty(),
                hash < 0 ? "" : text.substring(hash + 1));
    }

    private static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static String enclosed(String text, int opening, char closing) {
        int end = text.indexOf(closing, opening);
        if (end < 0) {
            throw new InputException("the " + text.charAt(opening) + " is never closed with " + closing);
        }
        return text.substring(opening + 1, end);
    }

    /** An empty argument is 0, as in Stim. */
    private static List<Double> numbers(String listed) {
        String[] parts = listed.split(",", MOST_ARGUMENTS + 1);
        if (parts.length > MOST_ARGUMENTS) {
            throw new InputException("there are more arguments than the limit of " + MOST_ARGUMENTS);
        }
        List<Double> numbers = new ArrayList<>(parts.length);
        for (String part : parts) {
            numbers.add(part.isBlank() ? 0 : Words.parseNumber(part));
        }
        return numbers;
    }

    /** A "*" is a word of its own, with or without spaces around it. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (int at = skipSpace(text, 0); at < text.length(); ) {
            int end = at + 1;
            while (text.charAt(at) != '*'
                    && end < text.length()
                    && text.charAt(end) != '*'
                    && !Character.isWhitespace(text.charAt(end))) {
                end++;
            }
            words.add(text.substring(at, end));
            if (words.size() > Limits.MOST_TARGETS_IN_A_LINE) {
                throw new InputException("there are more targets than the limit of "
                        + Words.count(Limits.MOST_TARGETS_IN_A_LINE, "target") + " in a line");
            }
            at = skipSpace(text, end);
        }
        return words;
    }

    double[] argumentArray() {
        double[] array = new double[arguments.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = arguments.get(i);
        }
        return array;
    }

    /** The whole number that a target holds between a prefix and a suffix of these lengths. */
    static int numberIn(String target, int prefix, int suffix, int most) {
        long value = prefix + suffix < target.length() ? 0 : -1;
        for (int i = prefix; i < target.length() - suffix && value >= 0; i++) {
            char digit = target.charAt(i);
            value = digit < '0' || digit > '9' ? -1 : Math.min(10 * value + digit - '0', most + 1L);
        }
        if (value < 0 || value > most) {
            throw new InputException(Words.quoted(target)
                    + (value < 0
                            ? " is not a valid target"
                            : " is beyond the limit of " + Words.large(BigInteger.valueOf(most))));
        }
        return (int) value;
    }

    /** The count of a line that opens a block. */
    int repetitions() {
        if (!name.equalsIgnoreCase("REPEAT") || !opens || targets.size() != 1 || !arguments.isEmpty()) {
            throw new InputException("a block starts with a line like \"REPEAT 10 {\"");
        }
        return numberIn(targets.get(0), 0, 0, Limits.MOST_UNROLLED);
    }

    boolean startsBlock() {
        return opens || name.equalsIgnoreCase("REPEAT");
    }
}
