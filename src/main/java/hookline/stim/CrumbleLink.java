package hookline.stim;

import static java.util.stream.Collectors.joining;

import hookline.circuit.Circuit;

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
}
