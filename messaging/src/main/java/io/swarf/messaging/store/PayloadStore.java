package io.swarf.messaging.store;

import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Sha256;
import io.swarf.schema.StoredPayload;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

/**
 * Keeps bytes gzip-compressed under their SHA-256, so that writing again, as a retried transaction does, is harmless
 * and damage is noticed on reading. A payload is held whole in memory.
 */
public final class PayloadStore {
    private static final Pattern KEY = Pattern.compile("(?:payloads|results)/([0-9a-f]{64})\\.gz");
    private static final int BUFFER_BYTES = 64 * 1024;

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

    public StoredPayload put(Shelf shelf, byte[] bytes) {
        String key = shelf.folder() + "/" + Sha256.of(bytes) + ".gz";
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
        byte[] bytes;
        try (InputStream packed = blobs.open(payload.getKey()).orElseThrow(() -> missing(payload, "is missing"));
                InputStream in = new GZIPInputStream(packed, BUFFER_BYTES)) {
            bytes = in.readNBytes((int) payload.getSize());
        } catch (ZipException | EOFException e) {
            throw missing(payload, "is damaged");
        } catch (IOException e) {
            throw away(e);
        }
        if (!Sha256.of(bytes).equals(digest)) {
            throw missing(payload, "does not match its digest and size");
        }
        return bytes;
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
