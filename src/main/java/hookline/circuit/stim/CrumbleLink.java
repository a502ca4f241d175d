package hookline.circuit.stim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import hookline.base.InputException;
import hookline.circuit.Circuit;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Circuits as links to Stim's editor, Crumble. The circuit is the link's fragment, so it is not sent anywhere. */
public final class CrumbleLink {
    private static final String START = "https://algassert.com/crumble#circuit=";

    private CrumbleLink() {}

    /** Browsers refuse longer addresses. */
    private static final int LONGEST = 2_000_000;

    /**
     * A link without the circuit's noise, and with some faults marked. Crumble reads ";" as a line end and "_" as a space.
     *
     * @param warn told of each thing that Crumble cannot show
     */
    public static String of(Circuit circuit, List<Fault> marked, Consumer<String> warn) {
        String link = START
                + CrumbleCircuit.lines(circuit, marked, warn).stream()
                        .map(line -> escaped(line.replaceFirst("^#!pragma ", "")
                                .replaceFirst("^QUBIT_COORDS(?=\\()", "Q")
                                .replaceFirst("^OBSERVABLE_INCLUDE", "OI")
                                .replaceFirst("^DETECTOR", "DT")))
                        .collect(joining(";"));
        if (link.length() > LONGEST) {
            warn.accept("The link is longer than browsers allow. Paste the Stim text into Crumble instead.");
        }
        return link;
    }

    private static String escaped(String line) {
        StringBuilder text = new StringBuilder();
        boolean tagged = line.matches("\\w+\\[.*");
        for (byte each : (tagged ? line : line.replace(", ", ",").replace(") ", ")"))
                .replace(' ', '_')
                .getBytes(UTF_8)) {
            boolean plain = each > 0 && (Character.isLetterOrDigit(each) || "_-.,()[]*!".indexOf(each) >= 0);
            text.append(plain ? String.valueOf((char) each) : String.format(Locale.ROOT, "%%%02X", each));
        }
        return text.toString();
    }

    /** Whether the text is a link, and not itself a circuit. */
    public static boolean isLink(String text) {
        return text.indexOf(':') >= 0 && text.strip().matches("(?is)(https?|file):\\S*#circuit=.*");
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
        return text.substring(0, name)
                + text.substring(name).replace('_', ' ').replaceFirst("^((?:\\[[^]]*])?+[^)]*\\))(?=\\S)", "$1 ");
    }
}
