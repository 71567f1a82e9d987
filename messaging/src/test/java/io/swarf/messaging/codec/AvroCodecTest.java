package io.swarf.messaging.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarf.messaging.LastingFault;
import io.swarf.schema.PartRelease;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AvroCodecTest {
    private final AvroCodec codec = AvroCodec.offline();

    private static PartRelease release() {
        return PartRelease.newBuilder()
                .setReleaseId("r1")
                .setPartId("Träger")
                .setRevision("A")
                .setContent(ByteBuffer.wrap("STEP".getBytes(UTF_8)))
                .build();
    }

    @Test
    void writesWhatAvrosOwnDecoderReads() throws IOException {
        assertThat(PartRelease.getDecoder().decode(codec.encode(release()))).isEqualTo(release());
        assertThat(codec.decode(AvroCodec.bytesOf(release().toByteBuffer()), PartRelease.class))
                .isEqualTo(release());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32BE"})
    void readsPlainJson(String charset) {
        String json =
                "{\"releaseId\": \"r1\", \"partId\": \"Träger\", \"revision\": \"A\", \"content\": \"U1RF\\nUA==\"}";
        assertThat(codec.decodeAvroOrJson(json.getBytes(Charset.forName(charset)), PartRelease.class))
                .isEqualTo(release());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"releaseId": "r", "partId": "p"}                              | $.revision is missing
            {"releaseId": 1, "partId": "p", "revision": "A"}               | $.releaseId must be a string
            {"releaseId": "r", "partId": "p", "revision": "A", "url": "x"} | no field "url"
            {"releaseId":                                                  | line 1
            []                                                             | must be an object
            """)
    void saysWhatIsWrongWithJson(String json, String cause) {
        assertThatThrownBy(() -> codec.decodeAvroOrJson(json.getBytes(UTF_8), PartRelease.class))
                .isInstanceOf(LastingFault.class)
                .hasMessageContaining(cause);
    }

    @Test
    void readsAnotherVersionThroughTheCatalog() throws IOException {
        Schema other = SchemaBuilder.record("io.swarf.schema.PartRelease")
                .fields()
                .requiredString("releaseId")
                .requiredString("plant")
                .requiredString("partId")
                .requiredString("revision")
                .endRecord();
        GenericRecord record = new GenericRecordBuilder(other)
                .set("releaseId", "r1")
                .set("plant", "north")
                .set("partId", "p")
                .set("revision", "B")
                .build();
        byte[] bytes = AvroCodec.bytesOf(
                new org.apache.avro.message.BinaryMessageEncoder<GenericRecord>(GenericData.get(), other)
                        .encode(record));

        assertThatThrownBy(() -> codec.decode(bytes, PartRelease.class))
                .hasMessageContaining(HexFormat.of().formatHex(bytes, 2, 10));
        PartRelease read = new AvroCodec(new WriterSchemas(() -> List.of(other))).decode(bytes, PartRelease.class);
        assertThat(read.getRevision()).isEqualTo("B");
    }

    @Test
    void damagedRecordsAreUndecodableAndAllocateNothing() {
        byte[] whole = codec.encode(release());
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> codec.decode(cut, PartRelease.class)).isInstanceOf(LastingFault.class);
        }
        // The first string claims to be two gigabytes long.
        byte[] greedy = ByteBuffer.allocate(15)
                .put(whole, 0, 10)
                .put(HexFormat.of().parseHex("e0ffffff0f"))
                .array();
        assertThatThrownBy(() -> codec.decode(greedy, PartRelease.class)).isInstanceOf(LastingFault.class);
    }
}
