package io.swarf.kernel.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipInputStream;

/** Adds up the bytes and entities of members, through any further compression, and keeps none of their content. */
public final class ArchiveSize {
    /** The reader unpacks no deeper. */
    private static final int MOST_WRAPPINGS = 3;

    private static final int MEMBER_HEADER_BYTES = 30;

    private final long mostBytes;
    private final byte[] buffer = new byte[1 << 16];
    private long bytes;
    private long entities;

    /** Counting stops soon after {@code mostBytes}. */
    ArchiveSize(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    public long bytes() {
        return bytes;
    }

    /** How often an entity's name is followed by an equals sign. */
    public long entities() {
        return entities;
    }

    void add(InputStream content, int wrappings) throws IOException {
        InputStream in = new BufferedInputStream(content);
        byte[] start = StepSigns.peek(in);
        if (wrappings < MOST_WRAPPINGS && StepSigns.isGzip(start)) {
            add(new GZIPInputStream(in), wrappings + 1);
        } else if (wrappings < MOST_WRAPPINGS && StepSigns.isZip(start)) {
            ZipInputStream zip = new ZipInputStream(in, ISO_8859_1);
            while (bytes <= mostBytes && zip.getNextEntry() != null) {
                // Empty members must not be free, or a zip of them would never end.
                bytes += MEMBER_HEADER_BYTES;
                add(zip, wrappings + 1);
            }
        } else {
            addText(in);
        }
    }

    private void addText(InputStream in) throws IOException {
        boolean inName = false;
        for (int read = in.read(buffer); read >= 0 && bytes <= mostBytes; read = in.read(buffer)) {
            bytes += read;
            for (int i = 0; i < read; i++) {
                byte next = buffer[i];
                entities += inName && next == '=' ? 1 : 0;
                inName = next == '#' || (inName && (next <= ' ' || (next >= '0' && next <= '9')));
            }
        }
    }
}
