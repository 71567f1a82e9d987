package io.swarf.parser.container;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** UTF-16 and UTF-32, told by the byte order mark or else by the zero bytes around the first ASCII characters. */
final class WideText {
    private WideText() {}

    static @Nullable Charset charsetOf(byte[] content) {
        if (content.length < 4) {
            return null;
        }
        boolean littleMark = content[0] == (byte) 0xFF && content[1] == (byte) 0xFE;
        if (littleMark || (isText(content[0]) && content[1] == 0)) {
            if (content[2] == 0 && content[3] == 0) {
                return Charset.forName("UTF-32LE");
            }
            return littleMark || (isText(content[2]) && content[3] == 0) ? StandardCharsets.UTF_16LE : null;
        }
        if (content[0] == 0 && content[1] == 0) {
            boolean mark = content[2] == (byte) 0xFE && content[3] == (byte) 0xFF;
            return mark || (content[2] == 0 && isText(content[3])) ? Charset.forName("UTF-32BE") : null;
        }
        boolean bigMark = content[0] == (byte) 0xFE && content[1] == (byte) 0xFF;
        boolean bigText = content[0] == 0 && isText(content[1]) && content[2] == 0 && isText(content[3]);
        return bigMark || bigText ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean isText(byte b) {
        return b >= ' ' || b == '\t' || b == '\n' || b == '\r';
    }

    static byte[] toUtf8(byte[] content, Charset charset) {
        ByteArrayOutputStream narrow = new ByteArrayOutputStream(content.length / 2);
        try (Reader in = new InputStreamReader(new ByteArrayInputStream(content), charset);
                Writer out = new OutputStreamWriter(narrow, StandardCharsets.UTF_8)) {
            in.transferTo(out);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return narrow.toByteArray();
    }
}
