package io.swarf.cli.pipeline;

import static java.util.Objects.requireNonNullElse;

import io.swarf.cli.Input;
import io.swarf.cli.ResultPrinter;
import io.swarf.library.AssemblyPack;
import io.swarf.library.UnreadableFileException;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Releases;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Sha256;
import io.swarf.messaging.client.EventReader;
import io.swarf.messaging.client.From;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.messaging.client.PipelineEvent;
import io.swarf.messaging.client.ReleaseOutcome;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import io.swarf.schema.PartRelease;
import io.swarf.schema.PartResult;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.format.PlainText;
import io.swarf.schema.outcome.PartResults;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Publishes files as releases, and prints their results in the order of the files as they become complete. */
final class Submission {
    /** Bounds the results that are held back behind one slow file. */
    private static final int MOST_UNPRINTED = 2_000;

    private static final int SENDS_PER_POLL = 20;
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration SILENCE = Duration.ofSeconds(60);

    private record Pending(
            Input input,
            PartRelease header,
            ReleaseOutcome outcome,
            CompletableFuture<?> sent,
            @Nullable PartResult local) {}

    private final PipelineClient client;
    private final ReleaseOptions names;
    private final PlanningInput planning;
    private final PrintWriter err;
    private final ReadLimits limits;
    private final Deque<Pending> unprinted = new ArrayDeque<>();
    private final Map<String, Pending> byReleaseId = new HashMap<>();

    Submission(PipelineClient client, ReleaseOptions names, PlanningInput planning, PrintWriter err) {
        this.client = client;
        this.names = names;
        this.planning = planning;
        this.err = err;
        this.limits = limits();
    }

    static ReadLimits limits() {
        int maxBytes = Settings.fromEnvironment().number(Setting.MAX_BYTES, (int) ReadLimits.DEFAULT.maxBytes());
        return new ReadLimits(maxBytes, ReadLimits.DEFAULT.maxEntities(), ReadLimits.DEFAULT.maxNesting());
    }

    /** Waits through restarts of the pipeline, for ever unless there is a timeout. */
    void run(List<Input> inputs, ResultPrinter printer, @Nullable Duration timeout) throws InterruptedException {
        Instant deadline = timeout == null ? Instant.MAX : Instant.now().plus(timeout);
        Instant nextHint = Instant.now().plus(SILENCE);
        Iterator<Input> unsent = inputs.iterator();
        // A release id that the user chose may have had its outcome long ago, and then gets no other.
        try (EventReader reader = client.read(names.releaseId == null ? From.END : From.BEGINNING, false)) {
            while (unsent.hasNext() || !unprinted.isEmpty()) {
                for (int i = 0; i < SENDS_PER_POLL && canSend(unsent); i++) {
                    send(unsent.next());
                }
                receive(reader, canSend(unsent) ? Duration.ZERO : POLL);
                while (!unprinted.isEmpty() && reader.caughtUp() && printFirst(printer)) {
                    nextHint = Instant.now().plus(SILENCE);
                }
                if (!unprinted.isEmpty() && Instant.now().isAfter(deadline)) {
                    throw new KafkaException(
                            "Gave up waiting for " + describeFirst() + "; the pipeline may still finish it");
                }
                if (!unprinted.isEmpty() && Instant.now().isAfter(nextHint)) {
                    err.println("swarf: still waiting for " + describeFirst());
                    nextHint = Instant.now().plus(SILENCE);
                }
            }
        }
    }

    private boolean canSend(Iterator<Input> unsent) {
        return unsent.hasNext() && unprinted.size() < MOST_UNPRINTED;
    }

    private void send(Input input) {
        PartRelease header = new PartRelease();
        header.setReleaseId(
                requireNonNullElse(names.releaseId, UUID.randomUUID().toString()));
        CompletableFuture<?> sent = CompletableFuture.completedFuture(true);
        PartResult local = null;
        try {
            byte[] file = AssemblyPack.of(input.source(), limits);
            header.setSha256(Sha256.of(file));
            header.setPartId(requireNonNullElse(names.part, Releases.partOf(input.fileName())));
            header.setRevision(requireNonNullElse(names.revision, Releases.revisionOf(header.getSha256())));
            header.setFileName(input.name());
            header.setPlanning(planning);
            header.setFollows(names.follows);
            header.setCarryAnnotations(names.carryAnnotations);
            sent = client.send(header, file);
        } catch (UnreadableFileException e) {
            local = PartResults.rejected(input.name(), e.code(), e.getMessage());
        } catch (RejectedFileException e) {
            local = PartResults.rejected(input.name(), e.code(), e.getMessage());
        } catch (LastingFault e) {
            local = PartResults.rejected(input.name(), e.code(), e.getMessage());
        }
        Pending pending = new Pending(input, header, new ReleaseOutcome(), sent, local);
        unprinted.add(pending);
        byReleaseId.put(header.getReleaseId(), pending);
    }

    private void receive(EventReader reader, Duration wait) throws InterruptedException {
        try {
            for (PipelineEvent event : reader.poll(wait)) {
                if (event instanceof PipelineEvent.Recognized recognized) {
                    outcomeOf(recognized.features().getRelease())
                            .ifPresent(outcome -> outcome.add(recognized.features()));
                } else if (event instanceof PipelineEvent.Failed failed) {
                    outcomeOf(failed.failure().getRelease()).ifPresent(outcome -> outcome.add(failed.failure()));
                }
            }
        } catch (PassingFault storeAway) {
            Thread.sleep(POLL.toMillis());
        }
    }

    private Optional<ReleaseOutcome> outcomeOf(@Nullable ReleaseInfo release) {
        Pending pending = release == null ? null : byReleaseId.get(release.getReleaseId());
        if (release == null || pending == null) {
            return Optional.empty();
        }
        PartRelease header = pending.header();
        boolean same = release.getPartId().equals(header.getPartId())
                && release.getRevision().equals(header.getRevision())
                && (release.getSha256() == null || release.getSha256().equals(header.getSha256()));
        return same ? Optional.of(pending.outcome()) : Optional.empty();
    }

    private boolean printFirst(ResultPrinter printer) {
        Pending first = unprinted.element();
        try {
            first.sent().getNow(null);
        } catch (CompletionException e) {
            throw new KafkaException("Kafka did not take " + first.input().name(), e.getCause());
        }
        if (first.local() == null && !first.outcome().complete()) {
            return false;
        }
        PartResult result =
                first.local() != null ? first.local() : first.outcome().result();
        result.setFile(first.input().name());
        printer.print(result);
        byReleaseId.remove(unprinted.remove().header().getReleaseId());
        return true;
    }

    private String describeFirst() {
        Pending first = unprinted.element();
        return PlainText.of(first.input().name()) + " (release "
                + first.header().getReleaseId() + ")";
    }
}
