package hookline.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import hookline.base.TextFiles;
import hookline.circuit.Noise;
import hookline.circuit.stim.StimText;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.design.file.DesignFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times Hookline, and Stim on the same circuits if Python can import it. Run it with {@code mvn -P bench,-checks test}. */
public final class SpeedTable {
    private static final String TIME_STIM = """
    import sys, time, stim
    text = open(sys.argv[1]).read()
    def once():
        start = time.perf_counter()
        stim.Circuit(text).detector_error_model(decompose_errors=True).shortest_graphlike_error()
        return time.perf_counter() - start
    print(1000 * sorted(once() for _ in range(3))[1])
    """;

    private static final int RUNS = 7;

    private SpeedTable() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createDirectories(Path.of("target", "bench", "circuits"));
        Path published = Path.of("..", "shared", "corpus", "pymatching-surface-rotated-d17.stim");
        String[] works = Stream.concat(
                        Stream.of(EditBenchmark.class
                                .getField("work")
                                .getAnnotation(org.openjdk.jmh.annotations.Param.class)
                                .value()),
                        Stream.of(published).filter(Files::exists).map(Path::toString))
                .toArray(String[]::new);
        for (RunResult result : new Runner(new OptionsBuilder()
                        .param("work", works)
                        .include(EditBenchmark.class.getName())
                        .addProfiler("gc")
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            String work = result.getParams().getParam("work");
            double megabytes =
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / 1e6;
            row(
                    work + String.format(Locale.ROOT, ", warm (%.0f MB allocated)", megabytes),
                    result.getPrimaryResult().getScore(),
                    work.endsWith(".stim") ? published : exported(work, folder));
        }
        Path memory = folder.resolve("memory.hookline");
        DesignFile.write(Template.MEMORY.at(25), memory);
        row("MEMORY 25 25, whole process", wholeProcess(memory), exported("MEMORY 25 25", folder));
        if (Files.exists(published)) {
            row(published.getFileName() + ", whole process", wholeProcess(published), published);
        }
        DesignFile.write(Template.MEMORY.at(51), memory);
        System.out.printf(Locale.ROOT, "MEMORY 51 51, whole process in a 1 GiB heap: %.0f ms%n", wholeProcess(memory));
    }

    private static Path exported(String work, Path folder) {
        Path file = folder.resolve(work.replace(' ', '-') + ".stim");
        TextFiles.write(
                file,
                StimText.of(Compiled.require(EditBenchmark.designOf(work), Noise.DEFAULT)
                        .circuit()));
        return file;
    }

    /** The median, which also leaves out a first run that has to build. */
    private static double wholeProcess(Path file) throws Exception {
        double[] times = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            ProcessBuilder command = new ProcessBuilder("./hookline", "analyze", file.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            command.environment().put("HOOKLINE_JAVA_OPTIONS", "-Xmx1g");
            long start = System.nanoTime();
            if (command.start().waitFor() != 0) {
                throw new IllegalStateException("hookline failed on " + file);
            }
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }

    private static void row(String work, double millis, Path circuit) throws InterruptedException {
        String stim = stimMillis(circuit)
                .map(other -> String.format(Locale.ROOT, "; Stim %.0f ms, ratio %.2f", other, other / millis))
                .orElse("");
        System.out.printf(Locale.ROOT, "%s: %.1f ms%s%n", work, millis, stim);
    }

    private static Optional<Double> stimMillis(Path circuit) throws InterruptedException {
        try {
            Process python = new ProcessBuilder("python3", "-c", TIME_STIM, circuit.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String output = new String(python.getInputStream().readAllBytes(), UTF_8);
            return python.waitFor() == 0 ? Optional.of(Double.parseDouble(output)) : Optional.empty();
        } catch (IOException noPython) {
            return Optional.empty();
        }
    }
}
