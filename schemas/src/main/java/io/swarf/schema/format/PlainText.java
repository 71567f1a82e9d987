package io.swarf.schema.format;

/** Makes text from a file harmless to a terminal, a log or a table. */
public final class PlainText {
    private static final int FIRST_BIDI_OVERRIDE = 0x202A;
    private static final int LAST_BIDI_OVERRIDE = 0x202E;
    private static final int FIRST_BIDI_ISOLATE = 0x2066;
    private static final int LAST_BIDI_ISOLATE = 0x2069;

    private PlainText() {}

    /** The text with each character that moves the cursor, ends a line or reorders a line written as an escape. */
    public static String of(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c)) {
                String hex = Integer.toHexString(c);
                plain.append("\\u").append("0".repeat(4 - hex.length())).append(hex);
            } else {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    private static boolean isControl(char c) {
        int type = Character.getType(c);
        return type == Character.CONTROL
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR
                || (c >= FIRST_BIDI_OVERRIDE && c <= LAST_BIDI_OVERRIDE)
                || (c >= FIRST_BIDI_ISOLATE && c <= LAST_BIDI_ISOLATE);
    }
}
