package io.swarf.parser.part21;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * Reads the tokens of ISO 10303-21 straight from bytes, allocating nothing on the usual path. Line breaks mean nothing
 * in this format, so they are skipped even inside a token. Failure is a return value: the caller knows the entity.
 */
final class Lexer {
    static final int END = -1;

    private static final int HASH_BASE = 65;
    private static final int LONGEST_NUMBER = 1100;
    private static final int MOST_DIGITS = 18;
    private static final long LARGEST_EXACT_INTEGER = 1L << 53;
    private static final double[] EXACT_POWERS_OF_TEN = new double[23];
    /** For each byte of a keyword its code, the same in either case; 0 for all others. */
    private static final byte[] KEYWORD_CODES = new byte[256];
    /** The bytes that matter when a statement is skipped. */
    private static final boolean[] STOPS = new boolean[256];

    static {
        String alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-!";
        for (int i = 0; i < alphabet.length(); i++) {
            KEYWORD_CODES[alphabet.charAt(i)] = (byte) (i + 1);
            KEYWORD_CODES[Character.toLowerCase(alphabet.charAt(i))] = (byte) (i + 1);
        }
        STOPS[';'] = true;
        STOPS['\''] = true;
        STOPS['/'] = true;
        STOPS['='] = true;
        EXACT_POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < EXACT_POWERS_OF_TEN.length; i++) {
            EXACT_POWERS_OF_TEN[i] = EXACT_POWERS_OF_TEN[i - 1] * 10;
        }
    }

    final byte[] text;
    int position;

    Lexer(byte[] text, int position) {
        this.text = text;
        this.position = position;
    }

    static long hashOf(String keyword) {
        long hash = 0;
        for (int i = 0; i < keyword.length(); i++) {
            hash = hash * HASH_BASE + KEYWORD_CODES[keyword.charAt(i)];
        }
        return hash;
    }

    static boolean isLetter(int c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
    }

    /** Moves to the next token and returns its first byte, or {@link #END}. */
    int peek() {
        if (position < text.length && text[position] > ' ' && text[position] != '/') {
            return text[position];
        }
        return skipSeparators();
    }

    /** Takes the next token if it is this character. */
    boolean take(char token) {
        if (peek() != token) {
            return false;
        }
        position++;
        return true;
    }

    /** Takes an empty string and its comma, with which nearly every entity starts. */
    boolean takeEmptyString() {
        int p = position;
        if (p + 2 < text.length && text[p] == '\'' && text[p + 1] == '\'' && text[p + 2] == ',') {
            position = p + 3;
            return true;
        }
        return false;
    }

    private int skipSeparators() {
        int p = position;
        while (p < text.length) {
            int c = text[p] & 0xFF;
            if (c <= ' ') {
                p++;
            } else if (c == '/' && opensComment(p)) {
                p = afterComment(p);
            } else {
                position = p;
                return c;
            }
        }
        position = text.length;
        return END;
    }

    private boolean opensComment(int slash) {
        return at(afterLineBreaks(slash + 1)) == '*';
    }

    private int afterComment(int slash) {
        for (int p = afterLineBreaks(slash + 1) + 1; p < text.length; p++) {
            if (text[p] == '*' && at(afterLineBreaks(p + 1)) == '/') {
                return afterLineBreaks(p + 1) + 1;
            }
        }
        return text.length;
    }

    private int at(int p) {
        return p < text.length ? text[p] & 0xFF : END;
    }

    private int afterLineBreaks(int from) {
        int p = from;
        while (p < text.length && (text[p] == '\n' || text[p] == '\r')) {
            p++;
        }
        return p;
    }

    /** Takes the keyword at the position and returns its hash, or 0 where there is none. */
    long keyword() {
        long hash = 0;
        int p = position;
        for (; p < text.length; p++) {
            int c = text[p];
            int code = KEYWORD_CODES[c & 0xFF];
            if (code != 0) {
                hash = hash * HASH_BASE + code;
            } else if (c != '\n' && c != '\r') {
                break;
            }
        }
        position = p;
        return hash;
    }

    /** Takes the keyword at the position and returns it in upper case, cut to a length fit for a message. */
    String keywordText() {
        int start = position;
        keyword();
        StringBuilder name = new StringBuilder();
        for (int p = start; p < position && name.length() < 80; p++) {
            if (text[p] > ' ') {
                name.append(Character.toUpperCase((char) text[p]));
            }
        }
        return name.toString();
    }

    /** Takes the digits at the position; -1 where there are none or they do not fit an int. */
    int unsigned() {
        long value = 0;
        boolean found = false;
        int p = position;
        for (; p < text.length; p++) {
            int c = text[p];
            if (c >= '0' && c <= '9') {
                value = value * 10 + (c - '0');
                found = true;
                if (value > Integer.MAX_VALUE) {
                    return -1;
                }
            } else if (c != '\n' && c != '\r') {
                break;
            }
        }
        position = p;
        return found ? (int) value : -1;
    }

    /** Takes the number at the position, correctly rounded; NaN, without moving, where there is none. */
    double number() {
        int p = position;
        boolean negative = at(p) == '-';
        if (negative) {
            p++;
        }
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; p < text.length; p++) {
            int c = text[p];
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + (c - '0');
                digits++;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        int exponent = 0;
        if (at(p) == 'E') {
            boolean shrinks = at(p + 1) == '-';
            p += shrinks || at(p + 1) == '+' ? 2 : 1;
            int first = p;
            for (; p < first + 3 && at(p) >= '0' && at(p) <= '9'; p++) {
                exponent = exponent * 10 + (text[p] - '0');
            }
            if (p == first) {
                return unusualNumber();
            }
            exponent = shrinks ? -exponent : exponent;
        }
        int next = at(p);
        if (digits == 0 || digits > LONGEST_NUMBER || (next != ',' && next != ')' && next != ' ')) {
            return unusualNumber();
        }
        exponent -= point < 0 ? 0 : digits - point;
        int start = position;
        position = p;
        if (digits > MOST_DIGITS || mantissa > LARGEST_EXACT_INTEGER || Math.abs(exponent) > 22) {
            return JavaDoubleParser.parseDouble(text, start, p - start);
        }
        // Both operands are exact, so the one operation rounds correctly.
        double value =
                exponent < 0 ? mantissa / EXACT_POWERS_OF_TEN[-exponent] : mantissa * EXACT_POWERS_OF_TEN[exponent];
        return negative ? -value : value;
    }

    /** A number with a plus sign, a line break in it or after it, or an exponent written with e or Fortran's D. */
    private double unusualNumber() {
        StringBuilder number = new StringBuilder();
        int p = position;
        for (; p < text.length && number.length() < LONGEST_NUMBER; p++) {
            char c = (char) text[p];
            if ((c >= '0' && c <= '9') || c == '.' || c == '+' || c == '-') {
                number.append(c);
            } else if (c == 'E' || c == 'e' || c == 'D' || c == 'd') {
                number.append('E');
            } else if (c != '\n' && c != '\r') {
                break;
            }
        }
        try {
            double value = Double.parseDouble(number.toString());
            position = p;
            return value;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    /**
     * The position after the string that opens at {@code quote}; past the text's end if it never closes. Exporters
     * forget to double apostrophes, so one closes the string only where a delimiter follows.
     */
    int afterString(int quote) {
        int p = quote + 1;
        while (p < text.length) {
            if (text[p++] != '\'') {
                continue;
            }
            int next = at(p);
            boolean shifted = text[p - 2] == '\\' && p - 4 > quote && text[p - 3] == 'S' && text[p - 4] == '\\';
            if (!shifted && (next == ',' || next == ')')) {
                return p;
            }
            int run = 1;
            while (at(afterLineBreaks(p)) == '\'') {
                p = afterLineBreaks(p) + 1;
                run++;
            }
            if ((shifted ? run > 1 : run % 2 == 1) && delimiterFollows(p)) {
                return p;
            }
        }
        return text.length + 1;
    }

    private boolean delimiterFollows(int from) {
        int p = from;
        while (p < text.length && (text[p] & 0xFF) <= ' ') {
            p++;
        }
        int c = at(p);
        return c == ',' || c == ')' || (c == '/' && opensComment(p));
    }

    /**
     * Moves past the semicolon that ends the statement and returns it. Stops early at an equals sign, which shows that
     * the semicolon is missing, or at {@link #END}.
     */
    int skipStatement() {
        byte[] bytes = text;
        int p = position;
        while (true) {
            while (p < bytes.length && !STOPS[bytes[p] & 0xFF]) {
                p++;
            }
            if (p >= bytes.length) {
                position = bytes.length;
                return END;
            }
            int c = bytes[p];
            if (c == '\'') {
                p = afterString(p);
            } else if (c == '/') {
                p = opensComment(p) ? afterComment(p) : p + 1;
            } else {
                position = p + 1;
                return c;
            }
        }
    }

    /** Moves past the next such token, which the indexer has seen to follow a keyword. */
    void skipPast(char token) {
        int p = position;
        while (text[p] != token && text[p] != '/') {
            p++;
        }
        position = p;
        take(token);
    }

    /**
     * From inside a list, moves past its closing bracket and returns it. Returns an opening bracket where lists nest
     * deeper than {@code maxDepth}, and a semicolon or {@link #END} where the list never closes.
     */
    int skipList(int maxDepth) {
        int depth = 1;
        int p = position;
        while (p < text.length) {
            int c = text[p];
            if (c == '\'') {
                p = afterString(p);
            } else if (c == '/' && opensComment(p)) {
                p = afterComment(p);
            } else if (c == ';' || (c == '(' && ++depth > maxDepth) || (c == ')' && --depth == 0)) {
                position = p + 1;
                return c;
            } else {
                p++;
            }
        }
        position = text.length;
        return END;
    }
}
