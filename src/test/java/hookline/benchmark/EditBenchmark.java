package hookline.benchmark;

import hookline.app.report.Diagnosis;
import hookline.app.sources.Import;
import hookline.circuit.Noise;
import hookline.circuit.annotated.CircuitSource;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.engine.Analysis;
import hookline.engine.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** All that one edit costs the engine: compiling, the warnings, the three distances, every hook's class and the count. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx2g", "-XX:+UseSerialGC"})
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 5, time = 1)
public class EditBenchmark {
    /** A template, its distance and its rounds; or the path of a Stim file, which is also parsed each time. */
    @Param({"MEMORY 11 11", "MEMORY 15 15", "MEMORY 25 25", "HADAMARD 11 11", "MEMORY 11 110"})
    public String work;

    private Supplier<CircuitSource> source;

    static Design designOf(String work) {
        String[] parts = work.split(" ", -1);
        return Template.valueOf(parts[0]).at(Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
    }

    @Setup
    public void prepare() {
        if (work.endsWith(".stim")) {
            source = Import.ofFile(Path.of(work)).orElseThrow()::load;
        } else {
            Design design = designOf(work);
            source = () -> Compiled.require(design, Noise.DEFAULT);
        }
    }

    @Benchmark
    public List<Object> edit() {
        Analysis analysis = Diagnosis.of(source.get(), Options.DEFAULT).analysis();
        return List.of(
                analysis.ladder(), analysis.hooks().all(), analysis.full().minimalCount());
    }
}
