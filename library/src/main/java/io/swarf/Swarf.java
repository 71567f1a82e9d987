package io.swarf;

import io.swarf.library.PartSource;
import io.swarf.library.Stages;
import io.swarf.parser.ReadLimits;
import io.swarf.schema.PartComparison;
import io.swarf.schema.PartResult;
import io.swarf.schema.PlanningInput;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes the machining features of STEP files, on the calling thread and without a broker.
 *
 * <pre>{@code
 * PartResult result = Swarf.create().recognize(Path.of("bracket.step"));
 * }</pre>
 *
 * <p>An instance is immutable and may be shared between threads. Bad input never throws: it gives a result whose status
 * is {@code REJECTED}, with the cause. The result depends on the file's bytes and the options alone.
 */
public final class Swarf {
    private final ReadLimits limits;
    private final @Nullable PlanningInput planning;

    private Swarf(ReadLimits limits, @Nullable PlanningInput planning) {
        this.limits = limits;
        this.planning = planning;
    }

    /** A recognizer with the default limits, which plans from the smallest stock. */
    public static Swarf create() {
        return new Swarf(ReadLimits.DEFAULT, null);
    }

    /** A recognizer that plans with a copy of this allowance, stock, thresholds and annotations. */
    public Swarf withPlanning(PlanningInput input) {
        return new Swarf(limits, PlanningInput.newBuilder(input).build());
    }

    /**
     * A recognizer that refuses a larger file, as given or after decompression.
     *
     * @throws IllegalArgumentException if the limit is below 1 or past what one array holds
     */
    public Swarf withMaxBytes(long bytes) {
        return new Swarf(new ReadLimits(bytes, limits.maxEntities(), limits.maxNesting()), planning);
    }

    /**
     * A recognizer that refuses a file with more entities.
     *
     * @throws IllegalArgumentException if the limit is below 1
     */
    public Swarf withMaxEntities(int entities) {
        return new Swarf(new ReadLimits(limits.maxBytes(), entities, limits.maxNesting()), planning);
    }

    /**
     * A recognizer that refuses lists, definitions and assemblies that are nested more deeply.
     *
     * @throws IllegalArgumentException if the limit is not from 1 to 512
     */
    public Swarf withMaxNesting(int levels) {
        return new Swarf(new ReadLimits(limits.maxBytes(), limits.maxEntities(), levels), planning);
    }

    /** Reads and analyses a STEP file, plain or compressed. */
    public PartResult recognize(Path file) {
        return new Stages(limits, planning).run(file.toString(), file).result();
    }

    /**
     * Analyses the content of a STEP file, plain or compressed.
     *
     * @param name what the result gives as its {@code file}
     */
    public PartResult recognize(String name, byte[] content) {
        return new Stages(limits, planning).run(name, content).result();
    }

    /**
     * Says what differs between two revisions of a part. Where either file is rejected, the comparison has an error.
     * The planning input's annotations are those of the old file, and the comparison says which of them carry over.
     */
    public PartComparison compare(Path oldFile, Path newFile) {
        return new Stages(limits, planning)
                .compare(
                        PartSource.of(oldFile.toString(), oldFile, limits),
                        PartSource.of(newFile.toString(), newFile, limits));
    }

    /** As {@link #compare(Path, Path)}, for the contents of two files. */
    public PartComparison compare(String oldName, byte[] oldContent, String newName, byte[] newContent) {
        return new Stages(limits, planning)
                .compare(PartSource.of(oldName, oldContent), PartSource.of(newName, newContent));
    }
}
