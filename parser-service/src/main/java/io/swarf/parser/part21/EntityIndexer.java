package io.swarf.parser.part21;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds each entity instance's number, type and place in one pass over the text, without reading its attributes. Time
 * is linear, and memory ten bytes an entity.
 */
final class EntityIndexer {
    private static final long HEADER = Lexer.hashOf("HEADER");
    private static final long DATA = Lexer.hashOf("DATA");
    private static final long ANCHOR = Lexer.hashOf("ANCHOR");
    private static final long REFERENCE = Lexer.hashOf("REFERENCE");
    private static final long END_OF_SECTION = Lexer.hashOf("ENDSEC");
    private static final long TRAILER = Lexer.hashOf("END-ISO-10303-21");
    private static final int USUAL_ENTITY_BYTES = 40;
    private static final int LARGEST_FIRST_CAPACITY = 1 << 18;
    private static final int MOST_SKIPPED = 20;
    private static final byte[] SECTION_END = "ENDSEC".getBytes(StandardCharsets.US_ASCII);

    /** The faults of malformed statements, which are left out of the index. */
    final List<RejectedFileException> skipped = new ArrayList<>();

    private final Lexer lexer;
    private final ReadLimits limits;
    private @Nullable Lines lines;

    int count;
    int[] ids;
    /** Where each entity's record starts, after the equals sign; one more entry marks the end of the last. */
    int[] offsets;
    /** The code of the type; for a complex instance, the bitwise complement of its first part's. */
    short[] types;

    int largestId;
    boolean hasTrailer;
    boolean hasTrailingFile;
    boolean hasReferenceSection;

    EntityIndexer(byte[] text, int start, ReadLimits limits) {
        this.lexer = new Lexer(text, start);
        this.limits = limits;
        int capacity = Math.min(text.length / USUAL_ENTITY_BYTES + 16, LARGEST_FIRST_CAPACITY);
        ids = new int[capacity];
        offsets = new int[capacity + 1];
        types = new short[capacity];
    }

    void run() {
        lexer.skipStatement();
        boolean hasData = false;
        while (!hasTrailer && lexer.peek() != Lexer.END) {
            int start = lexer.position;
            long section = lexer.keyword();
            if (section == TRAILER) {
                hasTrailer = true;
                lexer.take(';');
                hasTrailingFile = ExchangeFile.startsAsStep(lexer.text, lexer.position);
            } else if (section == DATA) {
                lexer.skipStatement();
                readData();
                hasData = true;
            } else if (section == HEADER || section == ANCHOR || section == REFERENCE) {
                hasReferenceSection |= section == REFERENCE;
                skipSection(section == HEADER);
            } else if (lexer.peek() != Lexer.END) {
                throw syntaxError(start, "expected a section or END-ISO-10303-21");
            }
        }
        if (!hasData && !hasTrailer) {
            throw cutShort("before its DATA section");
        }
    }

    /** Nothing in these sections is needed, and headers are often malformed, so only their end is looked for. */
    private void skipSection(boolean hasStrings) {
        int start = lexer.position;
        while (hasStrings && lexer.skipStatement() != Lexer.END) {
            lexer.peek();
            long keyword = lexer.keyword();
            if (keyword == END_OF_SECTION && lexer.take(';')) {
                return;
            }
            if (keyword == 0) {
                break;
            }
        }
        lexer.position = start;
        while (lexer.position < lexer.text.length) {
            long keyword = lexer.keyword();
            if (keyword == END_OF_SECTION && lexer.take(';')) {
                return;
            }
            lexer.position++;
        }
        throw cutShort("before its DATA section");
    }

    private void readData() {
        while (true) {
            int next = lexer.peek();
            int start = lexer.position;
            if (next == '#') {
                readEntity();
            } else if (next == ';') {
                lexer.position++;
            } else if (lexer.keyword() == END_OF_SECTION) {
                lexer.take(';');
                return;
            } else {
                skipMalformed(start, "expected an entity (#n=...) or ENDSEC");
            }
        }
    }

    /** Notes the fault and moves to the next entity, so that one bad statement does not cost every body. */
    private void skipMalformed(int start, String problem) {
        RejectedFileException fault = syntaxError(start, problem);
        if (fault.reason() == ErrorCode.CUT_SHORT) {
            throw fault;
        }
        skipped.add(fault);
        for (int p = start + 1; p < lexer.text.length && skipped.size() <= MOST_SKIPPED; p++) {
            if (startsStatement(p)) {
                lexer.position = p;
                return;
            }
        }
        throw skipped.get(0);
    }

    private boolean startsStatement(int p) {
        byte[] text = lexer.text;
        if (text[p] != '#') {
            int end = Math.min(text.length, p + SECTION_END.length);
            return text[p] == 'E' && Arrays.equals(text, p, end, SECTION_END, 0, SECTION_END.length);
        }
        int next = p + 1;
        while (next < text.length && ((text[next] >= '0' && text[next] <= '9') || text[next] == ' ')) {
            next++;
        }
        return next < text.length && text[next] == '=';
    }

    private void readEntity() {
        int start = lexer.position++;
        int id = lexer.unsigned();
        if (id < 0) {
            skipMalformed(start, "expected an entity number from 0 to " + Integer.MAX_VALUE + " after '#'");
            return;
        }
        if (!lexer.take('=')) {
            skipMalformed(start, "expected '=' after #" + id);
            return;
        }
        boolean complex = lexer.peek() == '(';
        int offset = lexer.position;
        if (complex) {
            lexer.position++;
            lexer.peek();
        }
        long name = lexer.keyword();
        if (name == 0 || lexer.peek() != '(') {
            skipMalformed(start, "expected a type and its attributes after #" + id + "=");
            return;
        }
        int stop = lexer.skipStatement();
        if (stop == Lexer.END) {
            throw cutShort("inside #" + id + ", which starts on line " + lineOf(start));
        }
        if (stop != ';') {
            skipMalformed(start, "#" + id + " does not end with a semicolon, or has an unclosed string");
            return;
        }
        int type = EntityType.ofHash(name).code();
        add(id, offset, complex ? ~type : type);
    }

    private void add(int id, int offset, int type) {
        if (count == limits.maxEntities()) {
            throw new RejectedFileException(
                    ErrorCode.TOO_MANY_ENTITIES, "The file has more entities than the limit of " + count);
        }
        if (count == ids.length) {
            int capacity = (int) Math.min(count + (long) count / 2, limits.maxEntities());
            ids = Arrays.copyOf(ids, capacity);
            offsets = Arrays.copyOf(offsets, capacity + 1);
            types = Arrays.copyOf(types, capacity);
        }
        ids[count] = id;
        offsets[count] = offset;
        types[count] = (short) type;
        offsets[++count] = lexer.position;
        largestId = Math.max(largestId, id);
    }

    /** The fault of the first entity with a string that holds the start of another: it most likely lacks a quote. */
    @Nullable
    RejectedFileException runawayString() {
        byte[] text = lexer.text;
        for (int slot = 0; slot < count; slot++) {
            for (int p = offsets[slot]; p < offsets[slot + 1] && text[p] != ';'; p++) {
                if (text[p] == '\'') {
                    int end = Math.min(lexer.afterString(p), text.length);
                    for (; p < end - 1; p++) {
                        if (text[p] == '#' && (text[p - 1] == '\n' || text[p - 1] == '\r') && startsStatement(p)) {
                            return new RejectedFileException(
                                    ErrorCode.SYNTAX_ERROR,
                                    "Line " + lineOf(offsets[slot]) + ": #" + ids[slot]
                                            + " has an unclosed string, which runs on to line " + lineOf(end));
                        }
                    }
                }
            }
        }
        return null;
    }

    int lineOf(int position) {
        if (lines == null) {
            lines = new Lines(lexer.text);
        }
        return lines.lineOf(position);
    }

    private RejectedFileException syntaxError(int position, String problem) {
        if (lexer.peek() == Lexer.END) {
            return cutShort(count == 0 ? "before its first entity" : "after #" + ids[count - 1]);
        }
        return new RejectedFileException(ErrorCode.SYNTAX_ERROR, "Line " + lineOf(position) + ": " + problem);
    }

    private RejectedFileException cutShort(String where) {
        int lastLine = lineOf(lexer.text.length - 1);
        return new RejectedFileException(
                ErrorCode.CUT_SHORT,
                "The file is cut short: it ends on line " + lastLine + ", " + where + ". Copy or export it again");
    }
}
