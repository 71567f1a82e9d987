package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.kernel.annotation.Annotations;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Releases;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.store.Payloads;
import io.swarf.schema.json.PlainJson;
import io.swarf.schema.stage.AnnotationBackup;
import io.swarf.schema.stage.KeptAnnotations;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads an export of annotations, and checks all of it before any is used. */
final class BackupFile {
    private BackupFile() {}

    /**
     * Takes UTF-8 or, as PowerShell's redirection writes it, UTF-16 with a byte order mark.
     *
     * @throws IllegalArgumentException naming the first line that is wrong
     */
    static List<AnnotationBackup> parse(byte[] bytes) {
        boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
        List<String> lines =
                text(bytes, wide ? StandardCharsets.UTF_16 : UTF_8).lines().toList();
        AvroCodec codec = AvroCodec.offline();
        List<AnnotationBackup> backups = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isBlank()) {
                    backups.add(checked(PlainJson.read(lines.get(i).getBytes(UTF_8), AnnotationBackup.class), codec));
                }
            } catch (IllegalArgumentException | LastingFault | RefusedInputException e) {
                throw new IllegalArgumentException("line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        return backups;
    }

    private static String text(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException("it is not " + charset + " text", e);
        }
    }

    private static AnnotationBackup checked(AnnotationBackup backup, AvroCodec codec) {
        Releases.requireLength("partId", backup.getPartId(), 1, Releases.LONGEST_NAME);
        if (!backup.getSha256().matches("[0-9a-f]{64}")) {
            throw new IllegalArgumentException("sha256 must be 64 lower-case hex digits");
        }
        Annotations.verifyForm(backup.getAnnotations());
        Payloads.requireInline(codec.encode(new KeptAnnotations(backup.getAnnotations())), "The list of annotations");
        return backup;
    }
}
