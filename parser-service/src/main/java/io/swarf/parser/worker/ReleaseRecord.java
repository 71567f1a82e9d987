package io.swarf.parser.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Failures;
import io.swarf.messaging.Keys;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.Releases;
import io.swarf.messaging.Sha256;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.Failure;
import io.swarf.schema.PartRelease;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * A record of the releases topic, decoded as far as it goes.
 *
 * @param release null when the record is no valid release but names one, so that its failure can too
 * @param fault why it is not valid
 * @param replayed the failure that this record replays
 * @param source a digest of how the file is given, or of the whole of a record that is not valid
 */
record ReleaseRecord(
        ReleaseInfo info,
        @Nullable PartRelease release,
        @Nullable LastingFault fault,
        @Nullable Failure replayed,
        String source) {

    static ReleaseRecord decode(ConsumerRecord<byte[], byte[]> record, AvroCodec codec) {
        Header header = record.headers().lastHeader(RecordHeaders.REPLAY);
        Failure replayed = header == null ? null : codec.decode(header.value(), Failure.class);
        if (replayed != null) {
            Releases.requireLength("The replayed failure's id", replayed.getId(), 1, Releases.LONGEST_NAME);
            Releases.requireLength("Its topic", replayed.getOrigin().getTopic(), 1, Releases.LONGEST_NAME);
        }
        RecordPosition position = replayed == null ? Failures.positionOf(record) : replayed.getOrigin();
        PartRelease release = null;
        LastingFault fault = null;
        try {
            release = codec.decodeAvroOrJson(record.value(), PartRelease.class);
            Releases.requireValidNames(release);
        } catch (LastingFault invalid) {
            release = release == null ? namesIn(record.value()).orElseThrow(() -> invalid) : release;
            fault = new LastingFault(FailureCodes.INVALID_RELEASE, invalid.getMessage());
        }
        String fileName = release.getFileName();
        ReleaseInfo info = new ReleaseInfo(
                Releases.cut(release.getReleaseId(), Releases.LONGEST_NAME),
                Releases.cut(release.getPartId(), Releases.LONGEST_NAME),
                Releases.cut(release.getRevision(), Releases.LONGEST_NAME),
                fileName == null ? null : Releases.cut(fileName, Releases.LONGEST_FILE_NAME),
                null,
                position,
                replayed == null ? null : replayed.getId(),
                fault == null ? release.getFollows() : null,
                release.getCarryAnnotations());
        return fault == null
                ? new ReleaseRecord(info, release, null, replayed, sourceOf(release))
                : new ReleaseRecord(info, null, fault, replayed, Sha256.of(record.value()));
    }

    private static String sourceOf(PartRelease release) {
        String ways = Keys.of(
                String.valueOf(release.getContent() != null),
                requireNonNullElse(release.getUri(), ""),
                String.valueOf(release.getStored()));
        return Sha256.of(ways.getBytes(UTF_8));
    }

    private static Optional<PartRelease> namesIn(byte @Nullable [] value) {
        try {
            JsonNode json = value == null ? null : AvroCodec.parseJson(value);
            if (json == null || !json.hasNonNull("releaseId")) {
                return Optional.empty();
            }
            PartRelease names = new PartRelease();
            names.setReleaseId(json.path("releaseId").asText());
            names.setPartId(json.path("partId").asText(""));
            names.setRevision(json.path("revision").asText(""));
            return Optional.of(names);
        } catch (IllegalArgumentException notJson) {
            return Optional.empty();
        }
    }
}
