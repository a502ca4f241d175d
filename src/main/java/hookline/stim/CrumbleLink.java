package hookline.stim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.support.InputException;
import java.util.stream.IntStream;

/** Circuits as links to Stim's editor, Crumble. The circuit is the link's fragment, so it is not sent anywhere. */
public final class CrumbleLink {
    private static final String START = "https://algassert.com/crumble#circuit=";

    private CrumbleLink() {}

    /** Crumble has no noise, so the circuit should have none. It reads ";" as a line end and "_" as a space. */
    public static String of(Circuit circuit) {
        return START
                + StimText.of(circuit)
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.startsWith("# "))
                        .map(line -> line.replace("#!pragma ", "")
                                .replace("QUBIT_COORDS", "Q")
                                .replace("OBSERVABLE_INCLUDE", "OI")
                                .replace("DETECTOR", "DT")
                                .replace(", ", ",")
                                .replace(") ", ")")
                                .replace(' ', '_'))
                        .collect(joining(";"));
    }

    /** Whether the text is a link, and not itself a circuit. */
    public static boolean isLink(String text) {
        return text.strip().matches("(?is)(https?|file):\\S*#circuit=.*");
    }

    /** The Stim text in a link. Crumble's own instructions become pragmas. */
    public static String toStim(String link) {
        String fragment = link.strip().replaceFirst("(?is)^.*?#circuit=", "").replaceFirst("(?s)&.*", "");
        try {
            return java.net.URLDecoder.decode(fragment.replace("+", "%2B"), UTF_8)
                    .replace(';', '\n')
                    .lines()
                    .map(CrumbleLink::expanded)
                    .collect(joining("\n", "", "\n"));
        } catch (IllegalArgumentException e) {
            throw new InputException("the link has a broken percent escape", e);
        }
    }

    /** An underscore is a space, unless it lies inside the longest name of a gate that the line starts with. */
    private static String expanded(String line) {
        String text = line.replaceFirst("^[\\s_]+", "")
                .replaceFirst("^Q\\(", "QUBIT_COORDS(")
                .replaceFirst("^DT", "DETECTOR")
                .replaceFirst("^OI", "OBSERVABLE_INCLUDE")
                .replaceFirst("^(?=POLYGON|MARK|ERR(?!OR))", "#!pragma ");
        int name = IntStream.rangeClosed(1, Math.min(text.length(), 32))
                .filter(end -> (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)))
                        && Gate.named(text.substring(0, end)).isPresent())
                .max()
                .orElse(0);
        return text.substring(0, name) + text.substring(name).replace('_', ' ').replaceFirst("\\)(?=\\S)", ") ");
    }
}
