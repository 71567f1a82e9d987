package io.swarf.messaging.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Sha256;
import io.swarf.schema.StoredPayload;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Keeps bytes gzip-compressed under their SHA-256, so that writing again, as a retried transaction does, is harmless
 * and damage is noticed on reading. A payload is held whole in memory.
 */
public final class PayloadStore {
    private static final Pattern KEY = Pattern.compile("(?:payloads|results)/([0-9a-f]{64})\\.gz");
    private static final int BUFFER_BYTES = 64 * 1024;

    /** Kept on each shelf, to tell a store that refuses one payload from one that refuses all. */
    private static final byte[] PROBE = "Swarf checks its store with this.".getBytes(UTF_8);

    /** The two top folders, which differ in how long they keep things. */
    public enum Shelf {
        /** Files and work between stages; they expire. */
        PAYLOADS,
        /** What the compacted features topic points to; never deleted. */
        RESULTS;

        String folder() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final String location;
    private final Blobs blobs;

    private PayloadStore(String location, Blobs blobs) {
        this.location = location;
        this.blobs = blobs;
    }

    /** The store at a folder's path or at {@code s3://bucket/prefix}. */
    public static PayloadStore at(String location, Settings settings) {
        return new PayloadStore(
                location,
                S3Address.matches(location)
                        ? new S3Objects(settings).under(S3Address.parse(location))
                        : new FolderBlobs(Path.of(location)));
    }

    /** Where {@link #put} would keep these bytes. */
    public static StoredPayload addressOf(Shelf shelf, byte[] bytes) {
        return new StoredPayload(keyOf(shelf, bytes), (long) bytes.length);
    }

    public StoredPayload put(Shelf shelf, byte[] bytes) {
        String key = keyOf(shelf, bytes);
        try {
            blobs.put(key, gzip(bytes));
        } catch (IOException e) {
            throw away(e);
        }
        return new StoredPayload(key, (long) bytes.length);
    }

    public byte[] get(StoredPayload payload) {
        String digest = digestOf(payload);
        if (payload.getSize() < 0 || payload.getSize() >= Integer.MAX_VALUE) {
            throw missing(payload, "has an impossible size");
        }
        byte[] packed = fetch(payload);
        byte[] bytes;
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER_BYTES)) {
            bytes = in.readNBytes((int) payload.getSize());
        } catch (IOException e) {
            throw missing(payload, "is damaged");
        }
        if (!Sha256.of(bytes).equals(digest)) {
            throw missing(payload, "does not match its digest and size");
        }
        return bytes;
    }

    /**
     * Writes and reads on both shelves, and asks for a payload that is not there.
     *
     * @return whether the store says so, rather than refuse to tell
     * @throws PassingFault when the store is away or does not allow what the workers need
     */
    public boolean check() {
        try {
            for (Shelf shelf : Shelf.values()) {
                blobs.put(keyOf(shelf, PROBE), gzip(PROBE));
                requireProbe(shelf);
            }
            return !refuses(Shelf.PAYLOADS.folder() + "/" + "0".repeat(64) + ".gz");
        } catch (IOException e) {
            throw away(e);
        }
    }

    /** Read whole before it is unpacked, so that a fault of the way cannot pass for damage. */
    private byte[] fetch(StoredPayload payload) {
        try {
            try {
                return packed(payload);
            } catch (AccessDeniedException refused) {
                requireServing(payload.getKey().startsWith(Shelf.RESULTS.folder()) ? Shelf.RESULTS : Shelf.PAYLOADS);
            }
            try {
                return packed(payload);
            } catch (AccessDeniedException refused) {
                throw missing(payload, "is missing or may not be read, although others may");
            }
        } catch (IOException e) {
            throw away(e);
        }
    }

    private byte[] packed(StoredPayload payload) throws IOException {
        // Gzip adds far less than this to what it cannot compress.
        long most = payload.getSize() + payload.getSize() / 4 + BUFFER_BYTES;
        try (InputStream in = blobs.open(payload.getKey()).orElseThrow(() -> missing(payload, "is missing"))) {
            return in.readNBytes((int) Math.min(most, Integer.MAX_VALUE - 8));
        }
    }

    /** The probe expires like any payload, and is then written anew. */
    private void requireServing(Shelf shelf) throws IOException {
        try {
            requireProbe(shelf);
        } catch (AccessDeniedException | NoSuchFileException gone) {
            blobs.put(keyOf(shelf, PROBE), gzip(PROBE));
            requireProbe(shelf);
        }
    }

    private void requireProbe(Shelf shelf) throws IOException {
        String key = keyOf(shelf, PROBE);
        blobs.open(key).orElseThrow(() -> new NoSuchFileException(key)).close();
    }

    private boolean refuses(String key) throws IOException {
        try {
            blobs.open(key).orElseGet(InputStream::nullInputStream).close();
            return false;
        } catch (AccessDeniedException refused) {
            return true;
        }
    }

    private static String keyOf(Shelf shelf, byte[] bytes) {
        return shelf.folder() + "/" + Sha256.of(bytes) + ".gz";
    }

    /** The SHA-256 in a payload's key. A key of any other form is refused: it comes from outside. */
    public static String digestOf(StoredPayload payload) {
        Matcher key = KEY.matcher(payload.getKey());
        if (!key.matches()) {
            throw new LastingFault(
                    FailureCodes.REFERENCE_REFUSED, "A stored payload's key must have the form payloads/SHA256.gz");
        }
        return key.group(1);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new FastGzip(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private LastingFault missing(StoredPayload payload, String why) {
        return new LastingFault(
                FailureCodes.PAYLOAD_MISSING,
                "The payload " + payload.getKey() + " in the store at " + location + " " + why);
    }

    private PassingFault away(IOException cause) {
        return PassingFault.ofPipeline("The payload store at " + location + " cannot be used", cause);
    }

    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, BUFFER_BYTES);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
