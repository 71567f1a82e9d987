package io.swarf.messaging.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.util.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Avro's binary decoding for bytes that anyone may have written. Avro's own decoder allocates whatever a length or a
 * block's count asks for, and skips a block by the size that it claims. This one believes neither beyond the bytes
 * that are there, so time and memory are linear in the record's size. Its one assumption is that an item of an array
 * or map takes at least a byte, as in every schema of Swarf's.
 */
final class BoundedDecoder extends Decoder {
    private final InputStream unread;
    private final BinaryDecoder primitives;
    private long itemsLeft;

    BoundedDecoder(byte[] bytes, int offset, int mostItems) {
        this.primitives = DecoderFactory.get().binaryDecoder(bytes, offset, bytes.length - offset, null);
        this.unread = primitives.inputStream();
        this.itemsLeft = Math.min(mostItems, bytes.length - offset);
    }

    boolean isEnd() throws IOException {
        return unread.available() == 0;
    }

    @Override
    public void readNull() {}

    @Override
    public boolean readBoolean() throws IOException {
        return primitives.readBoolean();
    }

    @Override
    public int readInt() throws IOException {
        return primitives.readInt();
    }

    @Override
    public long readLong() throws IOException {
        return primitives.readLong();
    }

    @Override
    public float readFloat() throws IOException {
        return primitives.readFloat();
    }

    @Override
    public double readDouble() throws IOException {
        return primitives.readDouble();
    }

    @Override
    public int readEnum() throws IOException {
        return readInt();
    }

    @Override
    public int readIndex() throws IOException {
        return readInt();
    }

    @Override
    public Utf8 readString(@Nullable Utf8 old) throws IOException {
        return new Utf8(counted());
    }

    @Override
    public String readString() throws IOException {
        return new String(counted(), UTF_8);
    }

    @Override
    public void skipString() throws IOException {
        skipBytes();
    }

    @Override
    public ByteBuffer readBytes(@Nullable ByteBuffer old) throws IOException {
        return ByteBuffer.wrap(counted());
    }

    @Override
    public void skipBytes() throws IOException {
        skipFixed(present(readLong()));
    }

    @Override
    public void readFixed(byte[] bytes, int start, int length) throws IOException {
        primitives.readFixed(bytes, start, present(length));
    }

    @Override
    public void skipFixed(int length) throws IOException {
        primitives.skipFixed(present(length));
    }

    @Override
    public long readArrayStart() throws IOException {
        return blockCount();
    }

    @Override
    public long arrayNext() throws IOException {
        return blockCount();
    }

    @Override
    public long skipArray() throws IOException {
        return blockCount();
    }

    @Override
    public long readMapStart() throws IOException {
        return blockCount();
    }

    @Override
    public long mapNext() throws IOException {
        return blockCount();
    }

    @Override
    public long skipMap() throws IOException {
        return blockCount();
    }

    /** A negative count is followed by the block's size, which is passed over: the items are read one by one. */
    private long blockCount() throws IOException {
        long count = readLong();
        if (count < 0) {
            readLong();
            count = -count;
        }
        if (count < 0 || count > itemsLeft) {
            throw new IOException("a list claims more items than the record can hold");
        }
        itemsLeft -= count;
        return count;
    }

    private byte[] counted() throws IOException {
        byte[] bytes = new byte[present(readLong())];
        primitives.readFixed(bytes);
        return bytes;
    }

    private int present(long length) throws IOException {
        if (length < 0 || length > unread.available()) {
            throw new IOException("a value claims " + length + " bytes, and " + unread.available() + " are left");
        }
        return (int) length;
    }
}
