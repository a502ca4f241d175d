package hookline.cli;

import hookline.ui.Desktop;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the common commands and the editor once, so that Java can archive the classes that they load. The script
 * {@code packaging/archive-classes} asks for it.
 */
final class Rehearsal {
    static final String PROPERTY = "hookline.rehearse";

    private Rehearsal() {}

    static void run() {
        try {
            Path folder = Files.createTempDirectory("hookline");
            try {
                runCommands(
                        folder.resolve("design.hookline").toString(),
                        folder.resolve("circuit.stim").toString());
                Desktop.rehearse(folder);
            } finally {
                try (Stream<Path> made = Files.walk(folder)) {
                    for (Path file : made.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void runCommands(String design, String circuit) {
        PrintWriter nowhere = new PrintWriter(java.io.Writer.nullWriter());
        for (String template : List.of("hadamard", "memory")) {
            Stream.of(
                            List.of("new", template, "--distance", "3", "-o", design),
                            List.of("analyze", design),
                            List.of("analyze", design, "--json"),
                            List.of("export", design, "-o", circuit),
                            List.of("analyze", circuit),
                            List.of("analyze", circuit, "--json"),
                            List.of("rate", design, "--time-limit", "0"))
                    .forEach(words -> Main.run(words.toArray(String[]::new), nowhere, nowhere));
        }
    }
}
