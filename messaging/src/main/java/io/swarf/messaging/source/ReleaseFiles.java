package io.swarf.messaging.source;

import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.store.PayloadStore;
import io.swarf.messaging.store.S3Address;
import io.swarf.messaging.store.S3Objects;
import io.swarf.schema.BlankFile;
import io.swarf.schema.PartRelease;
import io.swarf.schema.StoredPayload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a release's file, whichever way the release carries it. With the default settings no reference is opened. */
public final class ReleaseFiles {
    private static final Pattern WEB = Pattern.compile("(?i)https?://");
    private static final Pattern OTHER_SCHEME = Pattern.compile("(?!file:)[A-Za-z][A-Za-z0-9+.-]+:/");

    private final Supplier<PayloadStore> store;
    private final FolderSource folders;
    private final HttpSource web;
    private final List<S3Address> s3Prefixes;
    private final S3Objects s3;
    private final int maxBytes;

    public ReleaseFiles(Settings settings, Supplier<PayloadStore> store, int maxBytes) {
        this.store = store;
        this.folders = new FolderSource(settings.list(Setting.REFERENCE_ROOTS));
        this.web = new HttpSource(
                settings.list(Setting.REFERENCE_HOSTS),
                new HostCredentials(
                        settings.optional(Setting.REFERENCE_CREDENTIALS).map(Path::of)));
        this.s3Prefixes = settings.list(Setting.REFERENCE_S3_PREFIXES).stream()
                .map(S3Address::parse)
                .toList();
        this.s3 = new S3Objects(settings);
        this.maxBytes = maxBytes;
    }

    /**
     * The file as it was sent.
     *
     * @throws LastingFault when the release names no file, or one that may not or cannot be read
     * @throws PassingFault when the place that holds the file is away
     */
    public byte[] fetch(PartRelease release) {
        return fetch("A release", release.getContent(), release.getUri(), release.getStored());
    }

    /** A release's blank, under the same rules. */
    public byte[] fetch(BlankFile blank) {
        return fetch("A blank", blank.getContent(), blank.getUri(), blank.getStored());
    }

    private byte[] fetch(String subject, ByteBuffer content, String uri, StoredPayload stored) {
        long ways = Stream.of(content, uri, stored).filter(Objects::nonNull).count();
        if (ways != 1) {
            throw new LastingFault(
                    FailureCodes.INVALID_RELEASE, subject + " must have exactly one of content, uri and stored");
        }
        if (content != null) {
            return AvroCodec.bytesOf(content);
        }
        if (stored != null) {
            requireWithinLimit(stored.getSize());
            return store.get().get(stored);
        }
        try (InputStream in = open(uri)) {
            // A file says how long it is, so it is refused unread.
            requireWithinLimit(in.available());
            byte[] file = in.readNBytes(maxBytes);
            requireWithinLimit(in.read() < 0 ? file.length : maxBytes + 1L);
            return file;
        } catch (IOException e) {
            throw PassingFault.ofReference("The reference " + References.shown(uri) + " cannot be read", e);
        }
    }

    /** Refuses a file whose digest is not the expected one, where one is expected. */
    public static void verify(@Nullable String expected, String actual) {
        if (expected != null && !expected.equalsIgnoreCase(actual)) {
            throw new LastingFault(
                    FailureCodes.CHECKSUM_MISMATCH,
                    "The file's SHA-256 is " + actual + ", but the release gives " + expected);
        }
    }

    private InputStream open(String reference) throws IOException {
        if (WEB.matcher(reference).lookingAt()) {
            return web.open(reference);
        }
        if (S3Address.matches(reference)) {
            return openS3(reference);
        }
        if (OTHER_SCHEME.matcher(reference).lookingAt()) {
            throw References.refused(reference, "only paths, s3 and http(s) are read", Setting.REFERENCE_ROOTS);
        }
        return folders.open(reference);
    }

    private InputStream openS3(String reference) throws IOException {
        S3Address address = S3Address.parse(reference);
        // Some servers resolve dot segments, which would lead out of the prefix.
        boolean climbs = Arrays.asList(address.key().split("[/\\\\]")).contains("..");
        if (climbs || address.key().isEmpty() || s3Prefixes.stream().noneMatch(prefix -> prefix.contains(address))) {
            throw References.refused(
                    reference, "it does not lie under a configured prefix", Setting.REFERENCE_S3_PREFIXES);
        }
        try {
            return s3.open(address).orElseThrow(() -> References.notFound(reference, "there is no such object"));
        } catch (AccessDeniedException e) {
            throw References.notFound(reference, e.getReason() + ", so it is missing or may not be read");
        }
    }

    private void requireWithinLimit(long size) {
        if (size > maxBytes) {
            throw new LastingFault(
                    FailureCodes.FILE_TOO_LARGE,
                    "The file is larger than the limit of " + maxBytes + " bytes (see the setting "
                            + Setting.MAX_BYTES.key() + ")");
        }
    }
}
