package io.swarf.parser.part21;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a string's bytes: line breaks, doubled apostrophes and backslashes, the {@code \X\}, {@code \X2\},
 * {@code \X4\}, {@code \S\} and {@code \P?\} directives, and raw bytes in the file's code page. A malformed directive
 * stays as written, as in an unescaped Windows path. Control characters become blanks.
 */
final class StringDecoder {
    /** Names and notes are for people; this keeps a result small whatever the file holds. */
    private static final int LONGEST_STRING_BYTES = 16_384;

    private final byte[] text;
    private @Nullable Charset codePage;

    StringDecoder(byte[] text) {
        this.text = text;
    }

    String decode(int from, int to) {
        byte[] joined = new byte[Math.max(0, Math.min(to - from, LONGEST_STRING_BYTES))];
        int length = 0;
        boolean ascii = true;
        boolean plain = true;
        for (int p = from; p < to && length < joined.length; p++) {
            byte b = text[p];
            if (b != '\n' && b != '\r') {
                joined[length++] = b;
                ascii &= b >= 0;
                plain &= b >= ' ' && b != '\\' && b != '\'' && b != 0x7F;
            }
        }
        // The code page comes first: in Shift JIS, Big5 and GBK a character's second byte may be a backslash.
        String raw = new String(joined, 0, length, ascii ? StandardCharsets.ISO_8859_1 : charsetOf(joined, length));
        return (plain ? raw : printable(unescape(raw))).strip();
    }

    private Charset charsetOf(byte[] bytes, int length) {
        if (CodePages.decode(bytes, length, StandardCharsets.UTF_8) != null) {
            return StandardCharsets.UTF_8;
        }
        if (codePage == null) {
            codePage = CodePages.guess(text);
        }
        return codePage;
    }

    private static String unescape(String raw) {
        StringBuilder out = new StringBuilder(raw.length());
        Charset page = StandardCharsets.ISO_8859_1;
        int i = 0;
        while (i < raw.length()) {
            if (raw.startsWith("''", i) || raw.startsWith("\\\\", i)) {
                out.append(raw.charAt(i));
                i += 2;
            } else if (raw.startsWith("\\X\\", i) && hex(raw, i + 3, 2) >= 0) {
                out.append((char) hex(raw, i + 3, 2));
                i += 5;
            } else if (raw.startsWith("\\X2\\", i) || raw.startsWith("\\X4\\", i)) {
                i = appendWide(raw, i, out);
            } else if (raw.startsWith("\\S\\", i) && i + 3 < raw.length()) {
                out.append(new String(new byte[] {(byte) (raw.charAt(i + 3) | 0x80)}, page));
                i += raw.startsWith("''", i + 3) ? 5 : 4;
            } else if (raw.startsWith("\\P", i) && raw.startsWith("\\", i + 3) && isPage(raw.charAt(i + 2))) {
                page = CodePages.orLatin1("ISO-8859-" + (raw.charAt(i + 2) - 'A' + 1));
                i += 4;
            } else {
                out.append(raw.charAt(i++));
            }
        }
        return out.toString();
    }

    private static boolean isPage(char letter) {
        return letter >= 'A' && letter <= 'I';
    }

    private static int appendWide(String raw, int directive, StringBuilder out) {
        int width = raw.charAt(directive + 2) == '2' ? 4 : 8;
        StringBuilder decoded = new StringBuilder();
        int i = directive + 4;
        for (int code = hex(raw, i, width); Character.isValidCodePoint(code); code = hex(raw, i, width)) {
            decoded.appendCodePoint(code);
            i += width;
        }
        if (!raw.startsWith("\\X0\\", i)) {
            out.append('\\');
            return directive + 1;
        }
        out.append(decoded);
        return i + 4;
    }

    /** Negative where the digits are not all there. */
    private static int hex(String raw, int from, int digits) {
        int value = 0;
        for (int i = from; i < from + digits; i++) {
            int digit = i < raw.length() ? Character.digit(raw.charAt(i), 16) : -1;
            if (digit < 0) {
                return -1;
            }
            value = value << 4 | digit;
        }
        return value;
    }

    /** Half a surrogate pair would not survive UTF-8, so it is replaced here, the same for every output. */
    private static String printable(String decoded) {
        StringBuilder out = new StringBuilder(decoded.length());
        int i = 0;
        while (i < decoded.length()) {
            int c = decoded.codePointAt(i);
            i += Character.charCount(c);
            out.appendCodePoint(
                    Character.isISOControl(c) ? ' ' : Character.getType(c) == Character.SURROGATE ? 0xFFFD : c);
        }
        return out.toString();
    }
}
