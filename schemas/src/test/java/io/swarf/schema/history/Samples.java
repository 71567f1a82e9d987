package io.swarf.schema.history;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.util.RandomData;

/** Seeded sample records, one after another in Avro's binary encoding. */
final class Samples {
    static final int COUNT = 4;

    private static final long SEED = 10303;

    private Samples() {}

    static byte[] of(Schema schema) throws IOException {
        List<Object> records = new ArrayList<>();
        new RandomData(schema, COUNT, SEED).forEach(records::add);
        return write(GenericData.get(), schema, records);
    }

    @SuppressWarnings("unchecked") // Avro's factory gives a raw writer.
    static byte[] write(GenericData model, Schema schema, List<Object> records) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BinaryEncoder encoder = EncoderFactory.get().directBinaryEncoder(bytes, null);
        DatumWriter<Object> writer = model.createDatumWriter(schema);
        for (Object record : records) {
            writer.write(record, encoder);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings("unchecked") // Avro's factory gives a raw reader.
    static List<Object> read(GenericData model, Schema written, Schema wanted, byte[] bytes) throws IOException {
        BinaryDecoder decoder = DecoderFactory.get().binaryDecoder(bytes, null);
        DatumReader<Object> reader = model.createDatumReader(written, wanted);
        List<Object> records = new ArrayList<>();
        while (!decoder.isEnd()) {
            records.add(reader.read(null, decoder));
        }
        return records;
    }
}
