package io.swarf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.schema.json.PlainJson;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;

/** A command line run in this JVM. */
record CommandRun(int status, String out, String err) {
    static final String MOUNT = "../examples/motor-mount.step";
    static final String SHAFT = "../examples/drive-shaft.step";

    static CommandRun of(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(out, err, Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static CommandRun jsonl(Object... args) {
        return of(Stream.concat(Stream.of("recognize", "--format", "jsonl"), Stream.of(args))
                .toArray());
    }

    List<JsonNode> results() {
        return out.lines().map(line -> PlainJson.parse(line.getBytes(UTF_8))).toList();
    }

    /** What a JSON pointer selects in each result. */
    List<String> each(String pointer) {
        return results().stream().map(result -> result.at(pointer).asText()).toList();
    }
}
