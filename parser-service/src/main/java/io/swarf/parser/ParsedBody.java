package io.swarf.parser;

import io.swarf.kernel.brep.Body;
import io.swarf.schema.Pmi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One distinct body, with the manufacturing information that the file ties to it.
 *
 * @param stated null where the file has none, so that reading such a file does not wait for Avro's classes to load
 */
public record ParsedBody(Body body, @Nullable Pmi stated) {
    public Pmi pmi() {
        return stated == null ? new Pmi(List.of(), List.of(), null) : stated;
    }
}
