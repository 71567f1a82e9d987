package io.swarf.parser.part21;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An indexed ISO 10303-21 text. Attributes are parsed only when asked for, so styles, drawings and parametric curves
 * cost one scan and no memory. All reading is charged to a budget proportional to the text's size, which bounds the
 * time that shared definitions can take. For one thread.
 */
public final class ExchangeFile {
    private static final long READS_PER_BYTE = 32;
    private static final long LEAST_BUDGET = 64L << 20;
    private static final long START = Lexer.hashOf("ISO-10303-21");

    final byte[] text;
    final int[] ids;
    final int[] offsets;
    final short[] types;

    private final EntityIndexer index;
    private final EntityNumbers numbers;
    private final ReadLimits limits;
    private final int[] firstOfType = new int[EntityType.count()];
    private final int[] nextOfType;
    private final List<Entity> complexes = new ArrayList<>();
    private final StringDecoder strings;
    private long budget;

    private ExchangeFile(byte[] text, ReadLimits limits) {
        this.text = text;
        this.limits = limits;
        index = new EntityIndexer(text, afterByteOrderMarks(text, 0), limits);
        index.run();
        ids = index.ids;
        offsets = index.offsets;
        types = index.types;
        strings = new StringDecoder(text);
        budget = LEAST_BUDGET + READS_PER_BYTE * text.length;
        numbers = new EntityNumbers(ids, index.count, index.largestId, new DuplicateCheck());
        nextOfType = new int[index.count];
        chainByType();
    }

    /** Indexes a text for which {@link #startsAsStep} holds. */
    public static ExchangeFile index(byte[] text, ReadLimits limits) {
        return new ExchangeFile(text, limits);
    }

    /** Whether the first token, after any byte order mark, blank lines and comments, is the standard's name. */
    public static boolean startsAsStep(byte[] text) {
        return startsAsStep(text, 0);
    }

    static boolean startsAsStep(byte[] text, int from) {
        Lexer lexer = new Lexer(text, from);
        lexer.peek();
        lexer.position = afterByteOrderMarks(text, lexer.position);
        return lexer.peek() != Lexer.END && lexer.keyword() == START;
    }

    private static int afterByteOrderMarks(byte[] text, int from) {
        int p = from;
        while (p + 2 < text.length
                && text[p] == (byte) 0xEF
                && text[p + 1] == (byte) 0xBB
                && text[p + 2] == (byte) 0xBF) {
            p += 3;
        }
        return p;
    }

    private void chainByType() {
        Arrays.fill(firstOfType, -1);
        // Complex contexts and splines abound, and are only ever reached by reference.
        int context = ~EntityType.GEOMETRIC_REPRESENTATION_CONTEXT.code();
        int curve = ~EntityType.BOUNDED_CURVE.code();
        int surface = ~EntityType.BOUNDED_SURFACE.code();
        for (int slot = index.count - 1; slot >= 0; slot--) {
            int type = types[slot];
            if (type >= 0) {
                nextOfType[slot] = firstOfType[type];
                firstOfType[type] = slot;
            } else if (type != context && type != curve && type != surface) {
                complexes.add(new Entity(this, slot));
            }
        }
    }

    /** The entities of these types, complex instances with such a part included, in the order of their numbers. */
    public List<Entity> all(EntityType... wanted) {
        List<Entity> found = new ArrayList<>();
        for (EntityType type : wanted) {
            for (int slot = firstOfType[type.code()]; slot >= 0; slot = nextOfType[slot]) {
                found.add(new Entity(this, slot));
            }
        }
        for (Entity complex : complexes) {
            if (complex.isAny(wanted)) {
                found.add(complex);
            }
        }
        Collections.sort(found);
        return found;
    }

    public int entityCount() {
        return index.count;
    }

    public ReadLimits limits() {
        return limits;
    }

    /** Why some statements were left out. */
    public List<RejectedFileException> malformedStatements() {
        return List.copyOf(index.skipped);
    }

    /** Why entities may be missing although no statement was left out; null if there is no sign of that. Reads it all. */
    public @Nullable RejectedFileException runawayString() {
        return index.runawayString();
    }

    /** Whether another STEP file follows this one's end. */
    public boolean hasTrailingFile() {
        return index.hasTrailingFile;
    }

    public boolean hasTrailer() {
        return index.hasTrailer;
    }

    /** Whether the file names entities of other files, as the standard's third edition allows. */
    public boolean hasReferenceSection() {
        return index.hasReferenceSection;
    }

    /** Accounts for work, in bytes read or their equivalent. */
    public void charge(long work) {
        budget -= work;
        if (budget < 0) {
            throw new RejectedFileException(
                    ErrorCode.TOO_COMPLEX,
                    "The file's entities refer to each other so often that reading it would take more than "
                            + READS_PER_BYTE + " passes over its text");
        }
    }

    @Nullable
    Entity find(int id) {
        int slot = numbers.slotOf(id);
        return slot < 0 ? null : new Entity(this, slot);
    }

    String decode(int from, int to) {
        return strings.decode(from, to);
    }

    int lineOf(int position) {
        return index.lineOf(position);
    }

    /** A number defined twice is harmless where both texts are the same, or neither is of a type that is read. */
    private final class DuplicateCheck implements EntityNumbers.Duplicates {
        @Override
        public void found(int first, int later) {
            short other = (short) EntityType.OTHER.code();
            if ((types[first] != other || types[later] != other)
                    && !Arrays.equals(text, offsets[first], endOf(first), text, offsets[later], endOf(later))) {
                throw new RejectedFileException(
                        ErrorCode.DUPLICATE_ENTITY,
                        "#" + ids[first] + " is defined twice, on lines " + lineOf(offsets[first]) + " and "
                                + lineOf(offsets[later]));
            }
            types[later] = other;
        }

        private int endOf(int slot) {
            charge(offsets[slot + 1] - offsets[slot]);
            Lexer lexer = new Lexer(text, offsets[slot]);
            lexer.skipStatement();
            return lexer.position;
        }
    }
}
