package io.swarf.parser.worker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swarf.kernel.annotation.Annotations;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.kernel.brep.BrepMapping;
import io.swarf.kernel.process.ProcessType;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Failures;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Sha256;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.source.ReleaseFiles;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.messaging.stage.Stage;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.store.Payloads;
import io.swarf.parser.BlankReader;
import io.swarf.parser.ParsedBody;
import io.swarf.parser.ParsedPart;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.StepParser;
import io.swarf.schema.BlankFile;
import io.swarf.schema.Failure;
import io.swarf.schema.PartRelease;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Warning;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.Payload;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Fetches a release's file, reads it, and sends each body on with its share of the planning input. */
final class ParserStage implements Stage {
    /** Keeps the warnings within their share of a record; a file has more only if nearly all of it is unreadable. */
    private static final int WARNING_CHARACTERS = 50_000;

    private final AvroCodec codec;
    private final Payloads payloads;
    private final Outputs outputs;
    private final ReadLimits limits;
    private final ReleaseFiles files;

    ParserStage(StageContext context) {
        Settings settings = context.settings();
        this.codec = context.codec();
        this.payloads = context.payloads();
        this.outputs = new Outputs(StageName.PARSER, codec);
        this.limits = new ReadLimits(
                settings.number(Setting.MAX_BYTES, (int) ReadLimits.DEFAULT.maxBytes()),
                settings.number(Setting.MAX_ENTITIES, ReadLimits.DEFAULT.maxEntities()),
                settings.number(Setting.MAX_NESTING, ReadLimits.DEFAULT.maxNesting()));
        this.files = new ReleaseFiles(settings, context::store, (int) limits.maxBytes());
    }

    @Override
    public StageName name() {
        return StageName.PARSER;
    }

    @Override
    public Job open(ConsumerRecord<byte[], byte[]> record) {
        ReleaseRecord release = ReleaseRecord.decode(record, codec);
        return new Job() {
            @Override
            public String releaseId() {
                return release.info().getReleaseId();
            }

            @Override
            public List<Outgoing> run() {
                try {
                    return read(release);
                } catch (RejectedFileException e) {
                    throw new LastingFault(e.code(), e.getMessage(), e);
                } catch (RefusedInputException e) {
                    throw new LastingFault(e.code(), e.getMessage(), e);
                }
            }

            @Override
            public List<Outgoing> fail(LastingFault fault) {
                Failure failure = Failures.ofRelease(StageName.PARSER, release.info(), fault);
                return List.of(outputs.failureThroughJoin(failure, release.source()));
            }
        };
    }

    private List<Outgoing> read(ReleaseRecord record) {
        PartRelease release = record.release();
        if (release == null) {
            throw requireNonNull(record.fault());
        }
        ParsedPart part = StepParser.parse(fetch(release, record), limits);
        PlanningInput planning =
                requireNonNullElse(release.getPlanning(), new PlanningInput(0.0, null, null, List.of()));
        // Refused here, a wrong name fails the release once and not once for each body.
        ProcessType.askedFor(planning);
        Payload blank = planning.getBlank() == null ? null : readBlank(planning.getBlank());
        // The file stays behind: each body carries the blank as a B-rep.
        planning = PlanningInput.newBuilder(planning).setBlank(null).build();
        List<PlanningInput> shares = Annotations.forBodies(
                planning, part.bodies().stream().map(ParsedBody::body).toList());
        Failure replayed = record.replayed();
        Integer onlyBody = replayed == null ? null : replayed.getBodyId();
        List<Outgoing> bodies = new ArrayList<>();
        for (int index = 0; index < part.bodies().size(); index++) {
            ParsedBody parsed = part.bodies().get(index);
            if (onlyBody == null || onlyBody == parsed.body().id()) {
                Payloads.requireInline(codec.encode(shares.get(index)), "The planning input");
                BodyWork work = Outputs.newWork(record.info());
                work.setSource(record.source());
                work.setBodyIndex(index);
                work.setBodyCount(part.bodies().size());
                work.setBodyId(parsed.body().id());
                work.setWarnings(index == 0 ? capped(part.warnings()) : List.of());
                work.setPlanning(shares.get(index));
                work.setBlank(blank);
                work.setPmi(payloads.pack(parsed.pmi()));
                work.setBrep(payloads.pack(BrepMapping.toAvro(parsed.body())));
                bodies.add(outputs.work(Topics.BREPS, work));
            }
        }
        if (bodies.isEmpty()) {
            throw new LastingFault(FailureCodes.UNKNOWN_BODY, "The file no longer gives the body #" + onlyBody);
        }
        return bodies;
    }

    private Payload readBlank(BlankFile given) {
        return payloads.pack(BrepMapping.toAvro(BlankReader.read(files.fetch(given), given.getSha256(), limits)));
    }

    private byte[] fetch(PartRelease release, ReleaseRecord record) {
        byte[] file = files.fetch(release);
        String digest = Sha256.of(file);
        record.info().setSha256(digest);
        ReleaseFiles.verify(release.getSha256(), digest);
        Failure replayed = record.replayed();
        if (replayed != null && replayed.getBodyId() != null && replayed.getRelease() != null) {
            // One body done again must come from the same file as the others.
            ReleaseFiles.verify(replayed.getRelease().getSha256(), digest);
        }
        return file;
    }

    private static List<Warning> capped(List<Warning> warnings) {
        List<Warning> kept = new ArrayList<>();
        long characters = 0;
        for (Warning warning : warnings) {
            characters += warning.getCode().length() + warning.getMessage().length();
            if (characters > WARNING_CHARACTERS) {
                kept.add(new Warning(
                        FailureCodes.RECORD_TOO_LARGE,
                        (warnings.size() - kept.size())
                                + " more warnings do not fit the record; swarf recognize lists them"));
                break;
            }
            kept.add(warning);
        }
        return kept;
    }
}
