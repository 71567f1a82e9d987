package io.swarf.messaging.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Failures;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.Releases;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Sha256;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.Catalog;
import io.swarf.messaging.cluster.TopicLimits;
import io.swarf.messaging.cluster.TopicScan;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.source.ReleaseFiles;
import io.swarf.messaging.store.FolderBlobs;
import io.swarf.messaging.store.PayloadStore;
import io.swarf.messaging.store.Payloads;
import io.swarf.messaging.store.S3Address;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.BlankFile;
import io.swarf.schema.Failure;
import io.swarf.schema.PartRelease;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.stage.AnnotationBackup;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.jspecify.annotations.Nullable;

/**
 * Publishes to a running pipeline and reads from it. Thread-safe; connects on first use. Methods throw {@link
 * KafkaException} when the cluster cannot be used, and {@link LastingFault} with a message for the user otherwise.
 */
public final class PipelineClient implements AutoCloseable {
    /** Leaves room in the record for the planning input. */
    private static final int INLINE_FILE_BYTES = 800_000;

    /** For a replay that is too large as it is: the two that pack best, each at a high level. */
    private static final List<Map<String, ?>> COMPRESSIONS = List.of(
            Map.of(ProducerConfig.COMPRESSION_TYPE_CONFIG, "gzip", ProducerConfig.COMPRESSION_GZIP_LEVEL_CONFIG, 9),
            Map.of(ProducerConfig.COMPRESSION_TYPE_CONFIG, "zstd", ProducerConfig.COMPRESSION_ZSTD_LEVEL_CONFIG, 19));

    private static final Duration CLOSE_WITHIN = Duration.ofSeconds(5);

    private final KafkaClients kafka;
    private final Settings settings;
    private final AvroCodec codec;
    private @Nullable Producer<byte[], byte[]> producer;
    private @Nullable PayloadStore store;

    public PipelineClient(KafkaClients kafka, Settings settings) {
        this.kafka = kafka;
        this.settings = settings;
        this.codec = new Catalog(kafka).codec(settings);
    }

    /** Publishes the file under the header's names and planning input, and waits until the broker has it. */
    public ReleaseInfo publish(PartRelease header, byte[] file) {
        return await(send(header, file));
    }

    /** As {@link #publish}, without waiting. A file too large for a record goes through the payload store. */
    public CompletableFuture<ReleaseInfo> send(PartRelease header, byte[] file) {
        Releases.requireValidNames(header);
        PartRelease release = PartRelease.newBuilder(header).build();
        String digest = header.getSha256() == null ? Sha256.of(file) : header.getSha256();
        release.setSha256(digest);
        if (file.length <= INLINE_FILE_BYTES) {
            release.setContent(ByteBuffer.wrap(file));
        } else {
            release.setStored(store().put(PayloadStore.Shelf.PAYLOADS, file));
        }
        BlankFile blank =
                release.getPlanning() == null ? null : release.getPlanning().getBlank();
        int inline = release.getContent() == null ? 0 : file.length;
        if (blank != null
                && blank.getContent() != null
                && blank.getContent().remaining() > INLINE_FILE_BYTES - inline) {
            blank.setStored(store().put(PayloadStore.Shelf.PAYLOADS, AvroCodec.bytesOf(blank.getContent())));
            blank.setContent(null);
        }
        return send(recordOf(Topics.RELEASES, header.getPartId(), release))
                .thenApply(position -> new ReleaseInfo(
                        header.getReleaseId(),
                        header.getPartId(),
                        header.getRevision(),
                        header.getFileName(),
                        digest,
                        position,
                        null,
                        header.getFollows(),
                        header.getCarryAnnotations()));
    }

    public void annotate(AnnotationChange change) {
        await(send(recordOf(Topics.ANNOTATIONS, change.getPartId(), change)));
    }

    /** Sends a failure's origin again. Of a release, only the body that failed is done again. */
    public void replay(Failure failure) {
        ConsumerRecord<byte[], byte[]> origin = recordAt(failure.getOrigin());
        ProducerRecord<byte[], byte[]> again = new ProducerRecord<>(
                origin.topic(),
                origin.partition(),
                origin.key(),
                origin.value(),
                RecordHeaders.traceOf(origin.headers()));
        // The parser reads the ids alone.
        Failure brief = Failures.brief(failure);
        brief.setMessage("");
        again.headers().add(RecordHeaders.REPLAY, codec.encode(brief));
        sendSqueezed(again);
        await(send(new ProducerRecord<>(
                Topics.REPLAYS,
                failure.getId().getBytes(UTF_8),
                Instant.now().toString().getBytes(UTF_8))));
    }

    /** Sends annotations to the join, which keeps them beside those that it has. */
    public void restore(List<AnnotationBackup> backups) {
        backups.stream()
                .map(backup -> send(recordOf(Topics.CANDIDATES, backup.getPartId(), backup)))
                .toList()
                .forEach(PipelineClient::await);
    }

    /** Every annotation that the join keeps, by part, file and body. */
    public List<AnnotationBackup> annotations() {
        return StoredAnnotations.read(kafka, codec);
    }

    /** Every failure that the topic still holds, oldest first. */
    public List<Failure> failures() {
        List<Failure> failures = new ArrayList<>();
        TopicScan.all(kafka, Topics.FAILURES, record -> {
            try {
                failures.add(codec.decode(record.value(), Failure.class));
            } catch (LastingFault foreign) {
                failures.add(Failures.ofRecord(StageName.JOIN, Failures.positionOf(record), foreign));
            }
        });
        failures.sort(Comparator.comparingLong(Failure::getFailedAt).thenComparing(Failure::getId));
        return failures;
    }

    /** The ids of the failures that have been replayed. */
    public Set<String> replayed() {
        Set<String> ids = new HashSet<>();
        TopicScan.all(kafka, Topics.REPLAYS, record -> {
            if (record.key() != null) {
                ids.add(new String(record.key(), UTF_8));
            }
        });
        return ids;
    }

    /** The release as it was sent. */
    public PartRelease releaseOf(ReleaseInfo info) {
        return codec.decodeAvroOrJson(recordAt(info.getPosition()).value(), PartRelease.class);
    }

    /** The released file. A reference is opened under this process's settings, and must not have changed. */
    public byte[] fileOf(ReleaseInfo info) {
        PartRelease release = releaseOf(info);
        int limit = settings.number(Setting.MAX_BYTES, Integer.MAX_VALUE - 8);
        byte[] file = new ReleaseFiles(settings, this::store, limit).fetch(release);
        ReleaseFiles.verify(info.getSha256(), Sha256.of(file));
        return file;
    }

    /** Reads results and failures and, with progress, the unfinished and the new releases and the stages' steps. */
    public EventReader read(From from, boolean withProgress) {
        Consumer<byte[], byte[]> consumer = kafka.reader();
        try {
            return new EventReader(consumer, codec, this::store, from, withProgress, () -> Backlog.starts(kafka));
        } catch (RuntimeException e) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
            throw e;
        }
    }

    public AvroCodec codec() {
        return codec;
    }

    /** For reading the payloads of the topics between the stages. */
    public Payloads payloads() {
        return new Payloads(codec, this::store);
    }

    @Override
    public synchronized void close() {
        if (producer != null) {
            producer.close(CLOSE_WITHIN);
        }
    }

    /** A record that its sender compressed may be far larger than a producer takes by default, or than lz4 can fit. */
    private void sendSqueezed(ProducerRecord<byte[], byte[]> record) {
        int room = KafkaClients.MAX_VALUE_BYTES + lengthOf(record.key()) + lengthOf(record.value());
        if (fits(producer(), record)) {
            return;
        }
        for (Map<String, ?> compression : COMPRESSIONS) {
            Map<String, Object> required = new HashMap<>(compression);
            required.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, room);
            required.put(ProducerConfig.BUFFER_MEMORY_CONFIG, 2L * room);
            try (Producer<byte[], byte[]> roomy = kafka.producer(required)) {
                if (fits(roomy, record)) {
                    return;
                }
            }
        }
        throw new LastingFault(
                FailureCodes.RECORD_TOO_LARGE,
                "The record no longer fits " + record.topic() + ", however it is compressed; send it anew");
    }

    /** Sends the record, unless it is too large. */
    private static boolean fits(Producer<byte[], byte[]> producer, ProducerRecord<byte[], byte[]> record) {
        try {
            await(send(producer, record));
            return true;
        } catch (KafkaException e) {
            if (e.getCause() instanceof RecordTooLargeException) {
                return false;
            }
            if (e.getCause() instanceof TopicAuthorizationException) {
                throw new LastingFault(FailureCodes.RECORD_REFUSED, "This client may not write to " + record.topic());
            }
            throw e;
        }
    }

    private static int lengthOf(byte @Nullable [] bytes) {
        return bytes == null ? 0 : bytes.length;
    }

    private ConsumerRecord<byte[], byte[]> recordAt(RecordPosition position) {
        return TopicScan.at(kafka, position)
                .orElseThrow(() -> new LastingFault(
                        FailureCodes.PAYLOAD_MISSING,
                        "The record at offset " + position.getOffset() + " of " + position.getTopic() + "-"
                                + position.getPartition() + " has expired; release the file again"));
    }

    private ProducerRecord<byte[], byte[]> recordOf(String topic, String key, SpecificRecord value) {
        byte[] bytes = codec.encode(value);
        if (bytes.length > KafkaClients.MAX_VALUE_BYTES) {
            throw new LastingFault(
                    FailureCodes.RECORD_TOO_LARGE, "A record of " + bytes.length + " bytes does not fit " + topic);
        }
        return new ProducerRecord<>(topic, key.getBytes(UTF_8), bytes);
    }

    private CompletableFuture<RecordPosition> send(ProducerRecord<byte[], byte[]> record) {
        return send(producer(), record);
    }

    private static CompletableFuture<RecordPosition> send(
            Producer<byte[], byte[]> producer, ProducerRecord<byte[], byte[]> record) {
        CompletableFuture<RecordPosition> sent = new CompletableFuture<>();
        var unused = producer.send(record, (at, error) -> {
            if (error == null) {
                sent.complete(new RecordPosition(at.topic(), at.partition(), at.offset(), at.timestamp()));
            } else {
                sent.completeExceptionally(error);
            }
        });
        return sent;
    }

    private static <T> T await(CompletableFuture<T> sent) {
        try {
            return sent.join();
        } catch (CompletionException e) {
            throw new KafkaException("Kafka did not take the record: " + e.getCause(), e.getCause());
        }
    }

    private synchronized Producer<byte[], byte[]> producer() {
        if (producer == null) {
            try {
                TopicLimits limits =
                        TopicLimits.read(kafka, List.of(Topics.RELEASES, Topics.ANNOTATIONS, Topics.CANDIDATES));
                producer = kafka.producer(Map.of(ProducerConfig.BATCH_SIZE_CONFIG, limits.batchBytes()));
            } catch (InterruptedException e) {
                throw new InterruptException(e);
            }
        }
        return producer;
    }

    /** The store of the settings, else the one that the workers announce, if this machine can see it. */
    private synchronized PayloadStore store() {
        if (store == null) {
            Settings completed = new Catalog(kafka)
                    .store()
                    .map(announced -> announced.complete(settings))
                    .orElse(settings);
            String location = completed
                    .optional(Setting.STORE_LOCATION)
                    .orElseThrow(() -> noStore("no worker has announced one"));
            if (!S3Address.matches(location) && !new FolderBlobs(Path.of(location)).exists()) {
                throw noStore("there is none at " + location + " on this machine");
            }
            store = PayloadStore.at(location, completed);
        }
        return store;
    }

    private static LastingFault noStore(String why) {
        return new LastingFault(
                FailureCodes.PAYLOAD_MISSING,
                "Something this large goes through the pipeline's payload store, but " + why + "; give --store or set "
                        + Setting.STORE_LOCATION.environmentName());
    }
}
