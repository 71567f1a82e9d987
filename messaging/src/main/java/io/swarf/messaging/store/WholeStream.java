package io.swarf.messaging.store;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A response's body. The JDK reports a dropped connection as its end, which would pass for a file that is cut short. */
public final class WholeStream extends FilterInputStream {
    private final long promised;
    private long received;

    /** With the length that the server stated, or a negative one where it stated none. */
    public WholeStream(InputStream body, long promised) {
        super(body);
        this.promised = promised;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && received < promised) {
            throw new IOException("the connection ended after " + received + " of " + promised + " bytes");
        }
        received += Math.max(count, 0);
        return count;
    }
}
