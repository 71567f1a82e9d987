package io.swarf.parser;

import io.swarf.kernel.archive.Siblings;
import io.swarf.kernel.archive.StepArchive;
import io.swarf.parser.container.StepText;
import io.swarf.parser.part21.ExchangeFile;
import io.swarf.parser.pmi.PmiReader;
import io.swarf.parser.shape.BodyReader;
import io.swarf.parser.shape.FileShapes;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a STEP file (AP203, AP214 or AP242), plain or compressed. One pass indexes the entities; only those that a body
 * or its PMI needs are then parsed. The result depends on the bytes and the limits alone, and calls share no state.
 */
public final class StepParser {
    private StepParser() {}

    /**
     * Reads a file's bodies. The array is not changed.
     *
     * @throws RejectedFileException if no body can be read
     */
    public static ParsedPart parse(byte[] file, ReadLimits limits) {
        return parse(file, null, limits);
    }

    /** As above, with the bodies of the files that it refers to. A zip with a root member brings its own. */
    public static ParsedPart parse(byte[] file, @Nullable Siblings siblings, ReadLimits limits) {
        try {
            ParsedFile top = readOne(file, limits);
            if (top.external().isEmpty()) {
                return new ParsedPart(top.bodies(), top.warnings());
            }
            StepArchive archive = StepArchive.open(file);
            String root = archive == null ? null : archive.root();
            return AssemblyFiles.gather(top, archive == null || root == null ? siblings : archive.around(root), limits);
        } catch (OutOfMemoryError exhausted) {
            // All that the reader allocated is unreachable here, so the next file can go on.
            throw new RejectedFileException(
                    ErrorCode.OUT_OF_MEMORY,
                    "The file does not fit in the Java heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Raise it with -Xmx");
        }
    }

    static ParsedFile readOne(byte[] content, ReadLimits limits) {
        byte[] text = StepText.of(content, limits);
        ExchangeFile file = ExchangeFile.index(text, limits);
        Warnings warnings = new Warnings();
        if (!file.hasTrailer()) {
            warnings.add(
                    WarningCode.MISSING_TRAILER,
                    "The file ends after a complete DATA section but without END-ISO-10303-21");
        }
        if (file.hasTrailingFile()) {
            warnings.add(
                    WarningCode.TRAILING_FILE,
                    "Another STEP file follows END-ISO-10303-21 and is not read. Give it on its own");
        }
        List<RejectedFileException> malformed = file.malformedStatements();
        for (RejectedFileException fault : malformed) {
            warnings.recover(WarningCode.STATEMENT_SKIPPED, "A malformed statement is left out", fault);
        }
        FileShapes shapes;
        try {
            shapes = BodyReader.read(file, warnings);
        } catch (RejectedFileException refusal) {
            // What is missing for a body is most likely what was left out.
            if (!malformed.isEmpty()) {
                throw malformed.get(0);
            }
            throw refusal.reason() == ErrorCode.DANGLING_REFERENCE
                    ? Objects.requireNonNullElse(file.runawayString(), refusal)
                    : refusal;
        }
        List<ParsedBody> annotated = PmiReader.annotate(file, shapes, warnings);
        return new ParsedFile(annotated, warnings.toList(), shapes.external(), text.length, file.entityCount());
    }
}
