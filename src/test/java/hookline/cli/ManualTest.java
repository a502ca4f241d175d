package hookline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.TextFiles;
import hookline.fixtures.OtherProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each page's commands in order. A line that is shown after "$ hookline" must be a line of that command's output. */
@Tag("slow")
class ManualTest {
    private static final Pattern COMMAND = Pattern.compile("(\\$ |\\./)?hookline ([a-z].*?)\\s*(#.*)?");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")).sorted().toList().stream());
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsCommandsWorkAndItsLinksLeadSomewhere(Path page, @TempDir Path folder) {
        boolean inBlock = false;
        Optional<String> output = Optional.empty();
        for (String line : TextFiles.read(page).lines().toList()) {
            Matcher command = COMMAND.matcher(line);
            if (line.startsWith("```")) {
                inBlock = !inBlock;
                output = Optional.empty();
            } else if (inBlock && command.matches()) {
                output = Optional.of(run(command.group(2), folder)).filter(text -> line.startsWith("$"));
            } else {
                output.ifPresent(text -> assertThat(text.lines()).contains(line));
            }
        }
        assertThat(Pattern.compile("]\\(([^:)#]+)[)#]")
                        .matcher(TextFiles.read(page))
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allSatisfy(target -> assertThat(target).exists());
    }

    @Test
    void theJavaExamplePrintsWhatThePageShows(@TempDir Path folder) throws Exception {
        Matcher example = Pattern.compile("```java\n(.*?)```.*?\\$ java [^\n]*\n(.*?)```", Pattern.DOTALL)
                .matcher(TextFiles.read(Path.of("docs", "command-line.md")));
        assertThat(example.find()).isTrue();
        Files.writeString(folder.resolve("Example.java"), example.group(1));
        Path diagram = Path.of("samples", "cnot.bgraph");
        Files.createDirectory(folder.resolve("samples"));
        Files.copy(diagram, folder.resolve(diagram));
        Process java = OtherProcess.java(List.of("-Duser.language=en", "Example.java"))
                .directory(folder.toFile())
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).lines())
                .containsSubsequence(example.group(2).lines().toList());
        assertThat(java.waitFor()).isZero();
    }

    private static String run(String arguments, Path folder) {
        String[] words = Stream.of(arguments.split(" +"))
                .map(word ->
                        word.matches("[\\w-]+\\.[a-z]+") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        CommandRun run = CommandRun.of(words);
        assertThat(run.exit()).as("%s: %s", arguments, run.err()).isZero();
        return run.out();
    }
}
