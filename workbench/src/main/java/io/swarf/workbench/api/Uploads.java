package io.swarf.workbench.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swarf.kernel.archive.StepArchive;
import io.swarf.messaging.Releases;
import io.swarf.messaging.Sha256;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.schema.PartRelease;
import io.swarf.workbench.topics.ReleaseIndex;
import io.swarf.workbench.topics.ReleaseSummary;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Publishes an uploaded file as a release, or each STEP file of a zip as one. */
@Singleton
final class Uploads {
    /** The names that a request gives. Those that it leaves out come from the file. */
    record Names(
            @Nullable String fileName,
            @Nullable String partId,
            @Nullable String revision,
            @Nullable String releaseId,
            @Nullable String follows,
            boolean carryAnnotations) {}

    /** The answer to an upload: its first release, and all of them. */
    record Uploaded(@JsonUnwrapped ReleaseSummary first, List<ReleaseSummary> releases) {}

    private final PipelineClient client;
    private final ReleaseIndex index;
    private final long mostBytes;

    Uploads(PipelineClient client, ReleaseIndex index, WorkbenchSettings settings) {
        this.client = client;
        this.index = index;
        this.mostBytes = settings.maxUpload().asLongValue();
    }

    Uploaded publish(Names names, byte[] file) {
        StepArchive archive = StepArchive.open(file);
        List<String> members = archive == null ? List.of() : archive.parts();
        List<ReleaseSummary> releases = archive == null || members.isEmpty()
                ? List.of(publishOne(names, file))
                : publishAll(names, archive, members);
        return new Uploaded(releases.get(0), releases);
    }

    /** One archive at a time, since unpacked members are not counted against the uploads' memory. */
    private synchronized List<ReleaseSummary> publishAll(Names names, StepArchive archive, List<String> members) {
        if (names.partId() != null || names.releaseId() != null) {
            throw Problem.raise(
                    400,
                    "INVALID_REQUEST",
                    "partId and releaseId take one file, and the archive holds " + members.size() + ".");
        }
        if (archive.sizeOf(members, mostBytes).bytes() > mostBytes) {
            throw Problem.raise(
                    413,
                    "TOO_LARGE",
                    "The archive's STEP files together are larger than the limit of " + mostBytes + " bytes.");
        }
        // A damaged member is found before any is released, so that a second try repeats none.
        members.forEach(member -> read(archive, member));
        List<ReleaseSummary> releases = new ArrayList<>();
        for (String member : members) {
            String fileName = Releases.cut(names.fileName() + "/" + member, Releases.LONGEST_FILE_NAME);
            releases.add(publishOne(
                    new Names(fileName, null, names.revision(), null, names.follows(), names.carryAnnotations()),
                    read(archive, member)));
        }
        return releases;
    }

    private byte[] read(StepArchive archive, String member) {
        try {
            return archive.read(member, mostBytes);
        } catch (UncheckedIOException e) {
            throw Problem.raise(400, "INVALID_RELEASE", member + " cannot be unpacked: " + e.getMessage() + ".");
        }
    }

    private ReleaseSummary publishOne(Names names, byte[] file) {
        String fileName = requireNonNullElse(names.fileName(), "");
        String withoutFolder = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        PartRelease header = new PartRelease();
        header.setReleaseId(
                requireNonNullElse(names.releaseId(), UUID.randomUUID().toString()));
        header.setPartId(requireNonNullElse(names.partId(), Releases.partOf(withoutFolder)));
        header.setFileName(names.fileName());
        header.setFollows(names.follows());
        header.setCarryAnnotations(names.carryAnnotations());
        header.setSha256(Sha256.of(file));
        header.setRevision(requireNonNullElse(names.revision(), Releases.revisionOf(header.getSha256())));
        return index.released(client.publish(header, file));
    }
}
