package io.swarf.library;

import io.swarf.aag.AagBuilder;
import io.swarf.analysis.Analyzer;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.annotation.Annotations;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.kernel.brep.Body;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.revision.Comparisons;
import io.swarf.kernel.solid.Solid;
import io.swarf.parser.BlankReader;
import io.swarf.parser.ErrorCode;
import io.swarf.parser.ParsedBody;
import io.swarf.parser.ParsedPart;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.StepParser;
import io.swarf.recognition.Recognizer;
import io.swarf.recognition.graph.GraphRecognizer;
import io.swarf.recognition.rule.RuleRecognizer;
import io.swarf.schema.BlankFile;
import io.swarf.schema.PartComparison;
import io.swarf.schema.PartResult;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.outcome.BodyOutcome;
import io.swarf.schema.outcome.PartResults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calls the stages' pure functions in the pipeline's order, one body at a time. No stage's exception escapes: it
 * rejects the file or, where it concerns one body of several, becomes a warning that names the lost body.
 */
public final class Stages {
    private static final String INTERNAL = "INTERNAL";

    /**
     * What one file gave.
     *
     * @param graphs of the recognized bodies in order, when {@linkplain #keepingGraphs() asked for}
     */
    public record Outcome(PartResult result, List<Aag> graphs) {}

    private final ReadLimits limits;
    private final @Nullable PlanningInput planning;
    private final List<Recognizer> recognizers;
    private final boolean keepGraphs;

    /** Without {@code planning}, the smallest stock and the default thresholds are used. */
    public Stages(ReadLimits limits, @Nullable PlanningInput planning) {
        this(limits, planning, List.of(new RuleRecognizer(), new GraphRecognizer()), false);
    }

    Stages(ReadLimits limits, @Nullable PlanningInput planning, List<Recognizer> recognizers, boolean keepGraphs) {
        this.limits = limits;
        this.planning = planning;
        this.recognizers = recognizers;
        this.keepGraphs = keepGraphs;
    }

    /** Stages that also hand back each body's graph and solid, for drawing. That holds them all in memory. */
    public Stages keepingGraphs() {
        return new Stages(limits, planning, recognizers, true);
    }

    public Outcome run(String name, Path file) {
        return run(PartSource.of(name, file, limits));
    }

    public Outcome run(String name, byte[] content) {
        return run(PartSource.of(name, content));
    }

    public Outcome run(PartSource source) {
        ParsedPart part;
        try {
            // No variable holds the bytes, so they are freed before the bodies are analysed.
            part = StepParser.parse(source.content().get(), source.siblings(), limits);
        } catch (RuntimeException | VirtualMachineError | AssertionError e) {
            return rejected(source.name(), e);
        }
        return analyze(source.name(), part);
    }

    /** The same for a later revision, to whose face numbers the annotations do not refer. */
    public Stages withoutAnnotations() {
        return new Stages(
                limits,
                planning == null
                        ? null
                        : PlanningInput.newBuilder(planning)
                                .setAnnotations(List.of())
                                .build(),
                recognizers,
                keepGraphs);
    }

    /** Analyses two files, one after the other, and compares them. The annotations are the old one's. */
    public PartComparison compare(PartSource old, PartSource now) {
        return compare(
                keepingGraphs().run(old), keepingGraphs().withoutAnnotations().run(now));
    }

    /** Compares two outcomes that have their graphs. */
    public static PartComparison compare(Outcome old, Outcome now) {
        try {
            return Comparisons.of(
                    old.result(),
                    old.graphs()::get,
                    now.result(),
                    now.graphs()::get,
                    old.result().getFile());
        } catch (RuntimeException | VirtualMachineError | AssertionError e) {
            BodyOutcome.Refused refusal = refusal("The comparison", e);
            return Comparisons.refused(
                    old.result().getFile(), now.result().getFile(), refusal.code(), refusal.message(), List.of());
        }
    }

    private Outcome analyze(String name, ParsedPart part) {
        List<Body> bodies = new ArrayList<>();
        for (ParsedBody parsed : part.bodies()) {
            bodies.add(parsed.body());
        }
        List<PlanningInput> inputs;
        Body blank;
        try {
            blank = planning == null || planning.getBlank() == null ? null : readBlank(planning.getBlank());
            inputs = planning == null ? null : Annotations.forBodies(planning, bodies);
        } catch (RuntimeException e) {
            return rejected(name, e);
        }
        List<BodyOutcome> outcomes = new ArrayList<>();
        List<Aag> graphs = new ArrayList<>();
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i);
            try {
                outcomes.add(analyze(part.bodies().get(i), inputs == null ? null : inputs.get(i), blank, graphs));
            } catch (RuntimeException | VirtualMachineError | AssertionError e) {
                outcomes.add(refusal("Body #" + body.id() + " '" + body.name() + "'", e));
            }
        }
        return new Outcome(PartResults.of(name, part.warnings(), outcomes), graphs);
    }

    private Body readBlank(BlankFile given) {
        if (given.getContent() == null || given.getUri() != null || given.getStored() != null) {
            throw new RefusedInputException(
                    RefusedInputException.INVALID_BLANK, "Outside a pipeline, a blank is given by its content alone.");
        }
        byte[] file = new byte[given.getContent().remaining()];
        given.getContent().duplicate().get(file);
        return BlankReader.read(file, given.getSha256(), limits);
    }

    private BodyOutcome analyze(
            ParsedBody parsed, @Nullable PlanningInput given, @Nullable Body blank, List<Aag> graphs) {
        Aag aag = AagBuilder.build(
                Solid.of(parsed.body()), ProcessType.askedFor(given), blank == null ? null : Solid.of(blank));
        List<Candidate> candidates = new ArrayList<>();
        for (Recognizer recognizer : recognizers) {
            candidates.addAll(recognizer.recognize(aag));
        }
        // Avro's classes are first needed here. On a cold start another thread has been loading them.
        PlanningInput input = given == null ? new PlanningInput(0.0, null, null, List.of()) : given;
        BodyOutcome outcome = new BodyOutcome.Analysed(Analyzer.analyze(aag, candidates, parsed.pmi(), input));
        if (keepGraphs) {
            graphs.add(aag);
        }
        return outcome;
    }

    private static Outcome rejected(String name, Throwable cause) {
        BodyOutcome.Refused refusal = refusal("The file", cause);
        return new Outcome(PartResults.rejected(name, refusal.code(), refusal.message()), List.of());
    }

    private static BodyOutcome.Refused refusal(String subject, Throwable cause) {
        if (cause instanceof RejectedFileException rejected) {
            return new BodyOutcome.Refused(rejected.code(), rejected.getMessage());
        }
        if (cause instanceof UnreadableFileException unreadable) {
            return new BodyOutcome.Refused(unreadable.code(), unreadable.getMessage());
        }
        if (cause instanceof RefusedInputException refused) {
            return new BodyOutcome.Refused(refused.code(), refused.getMessage());
        }
        if (cause instanceof OutOfMemoryError) {
            return new BodyOutcome.Refused(
                    ErrorCode.OUT_OF_MEMORY.name(),
                    subject + " does not fit in the Java heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Raise it with -Xmx");
        }
        return new BodyOutcome.Refused(INTERNAL, subject + " was lost to a bug in Swarf: " + cause + place(cause));
    }

    /** The innermost line of our own code, which is what a bug report needs of the stack. */
    private static String place(Throwable cause) {
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (frame.getClassName().startsWith("io.swarf.")) {
                return " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
            }
        }
        return "";
    }
}
