package io.swarf.messaging.store;

import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.stage.Payload;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Carries a stage's record inline when it is small, and through the store when not. */
public final class Payloads {
    /** Small enough that five payloads, warnings, planning input and annotations together fit one Kafka record. */
    public static final int INLINE_BYTES = 100_000;

    private final AvroCodec codec;
    private final Supplier<PayloadStore> store;

    public Payloads(AvroCodec codec, Supplier<PayloadStore> store) {
        this.codec = codec;
        this.store = store;
    }

    /** Refuses something that always travels inline and is too large for that. */
    public static void requireInline(byte[] encoded, String what) {
        if (encoded.length > INLINE_BYTES) {
            throw new LastingFault(
                    FailureCodes.RECORD_TOO_LARGE,
                    what + " takes " + encoded.length + " bytes, more than the limit of " + INLINE_BYTES);
        }
    }

    public Payload pack(SpecificRecord record) {
        byte[] bytes = codec.encode(record);
        return bytes.length <= INLINE_BYTES
                ? new Payload(ByteBuffer.wrap(bytes), null)
                : new Payload(null, store.get().put(PayloadStore.Shelf.PAYLOADS, bytes));
    }

    public <T extends SpecificRecord> T unpack(@Nullable Payload payload, Class<T> type) {
        if (payload == null || (payload.getInline() == null && payload.getStored() == null)) {
            throw new LastingFault(FailureCodes.UNDECODABLE, "The record holds no " + type.getSimpleName());
        }
        byte[] bytes = payload.getInline() != null
                ? AvroCodec.bytesOf(payload.getInline())
                : store.get().get(payload.getStored());
        return codec.decode(bytes, type);
    }
}
