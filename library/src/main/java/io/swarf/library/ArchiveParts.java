package io.swarf.library;

import io.swarf.kernel.archive.ArchiveSize;
import io.swarf.kernel.archive.Siblings;
import io.swarf.kernel.archive.StepArchive;
import io.swarf.parser.ErrorCode;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a zip of several STEP files. The archive is held in memory only while there is room, so a folder of
 * many archives needs no more than one does.
 */
public final class ArchiveParts {
    private final PartSource file;
    private final ReadLimits limits;
    private SoftReference<StepArchive> held;

    private ArchiveParts(PartSource file, ReadLimits limits, StepArchive archive) {
        this.file = file;
        this.limits = limits;
        this.held = new SoftReference<>(archive);
    }

    /** One part for each member, named {@code archive.zip/member}. Any other file is one part, as is an archive past the limits. */
    public static List<PartSource> of(PartSource file, ReadLimits limits) {
        StepArchive archive;
        try {
            archive = StepArchive.open(file.content().get());
        } catch (UnreadableFileException | RejectedFileException | OutOfMemoryError alsoItsResult) {
            return List.of(file);
        }
        List<String> members = archive == null ? List.of() : archive.parts();
        if (archive == null || members.isEmpty()) {
            return List.of(file);
        }
        ArchiveSize size = archive.sizeOf(members, limits.maxBytes());
        if (size.bytes() > limits.maxBytes()) {
            return refused(
                    file,
                    ErrorCode.FILE_TOO_LARGE,
                    members,
                    "size limit of " + limits.maxBytes() + " bytes after decompression");
        }
        if (size.entities() > limits.maxEntities()) {
            return refused(
                    file, ErrorCode.TOO_MANY_ENTITIES, members, "limit of " + limits.maxEntities() + " entities");
        }
        return members.stream()
                .map(new ArchiveParts(file, limits, archive)::part)
                .toList();
    }

    private static List<PartSource> refused(PartSource file, ErrorCode code, List<String> members, String limit) {
        String message = "The archive's " + members.size() + " STEP files together pass the " + limit;
        return List.of(PartSource.refused(file.name(), new RejectedFileException(code, message)));
    }

    private PartSource part(String member) {
        return new PartSource(file.name() + "/" + member, () -> content(member), new Siblings() {
            @Override
            public String home() {
                return member;
            }

            @Override
            public byte @Nullable [] read(String path, long mostBytes) {
                return archive().around(member).read(path, mostBytes);
            }
        });
    }

    private byte[] content(String member) {
        try {
            return archive().read(member, limits.maxBytes());
        } catch (UncheckedIOException e) {
            throw new RejectedFileException(
                    ErrorCode.DAMAGED_ARCHIVE, "The member cannot be unpacked: " + e.getMessage());
        }
    }

    private synchronized StepArchive archive() {
        StepArchive archive = held.get();
        if (archive == null) {
            archive = StepArchive.open(file.content().get());
            if (archive == null) {
                throw new RejectedFileException(ErrorCode.DAMAGED_ARCHIVE, "The archive changed while it was read");
            }
            held = new SoftReference<>(archive);
        }
        return archive;
    }
}
