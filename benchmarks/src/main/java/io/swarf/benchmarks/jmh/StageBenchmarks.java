package io.swarf.benchmarks.jmh;

import io.swarf.Swarf;
import io.swarf.aag.AagBuilder;
import io.swarf.benchmarks.parts.GeneratedParts;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.brep.Body;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.solid.Solid;
import io.swarf.parser.ParsedPart;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.StepParser;
import io.swarf.recognition.graph.GraphRecognizer;
import io.swarf.recognition.rule.RuleRecognizer;
import io.swarf.schema.format.ResultFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each stage on the first body of one part. A solid caches what it measures, so every call gets a new one. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
@Warmup(iterations = 20, time = 1)
@Measurement(iterations = 5, time = 1)
public class StageBenchmarks {
    /** A file's bytes and its body. */
    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init") // JMH sets the fields.
    public static class Part {
        private static final String PLATE = "plate:";

        /** A STEP file, or plate:N for a generated plate with N features. */
        @Param({"examples/motor-mount.step", "plate:1000"})
        public String part;

        byte[] file;
        Body body;

        @Setup
        public void load() throws IOException {
            file = part.startsWith(PLATE)
                    ? GeneratedParts.plate(Integer.parseInt(part.substring(PLATE.length())))
                    : Files.readAllBytes(Path.of(part));
            body = StepParser.parse(file, ReadLimits.DEFAULT).bodies().get(0).body();
        }
    }

    /** A graph as the recognizers get it. */
    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init") // JMH sets the field.
    public static class FreshGraph {
        Aag aag;

        @Setup(Level.Invocation)
        public void build(Part part) {
            aag = AagBuilder.build(Solid.of(part.body));
        }
    }

    @Benchmark
    public ParsedPart reader(Part part) {
        return StepParser.parse(part.file, ReadLimits.DEFAULT);
    }

    @Benchmark
    public double measures(Part part) {
        Solid solid = Solid.of(part.body);
        return solid.volume() + solid.area();
    }

    /** Includes the stock and the measures that the graph needs. */
    @Benchmark
    public Aag aag(Part part) {
        return AagBuilder.build(Solid.of(part.body));
    }

    @Benchmark
    public List<Candidate> ruleRecognizer(FreshGraph graph) {
        return new RuleRecognizer().recognize(graph.aag);
    }

    @Benchmark
    public List<Candidate> graphRecognizer(FreshGraph graph) {
        return new GraphRecognizer().recognize(graph.aag);
    }

    /** From bytes to JSON. */
    @Benchmark
    public byte[] whole(Part part) {
        return ResultFormat.JSONL.entry(Swarf.create().recognize(part.part, part.file));
    }
}
