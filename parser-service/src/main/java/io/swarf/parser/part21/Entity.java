package io.swarf.parser.part21;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.RejectedFileException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A handle on one entity instance. A simple instance lists all its attributes, inherited ones first. A complex instance
 * has one part for each of its types, with only the attributes which that type declares.
 */
public final class Entity implements Comparable<Entity> {
    private static final int[] NO_PARTS = {};

    private final ExchangeFile file;
    private final int slot;
    /** For a complex instance, pairs of a part's type and the position of its attributes; found on first use. */
    private int @Nullable [] parts;

    Entity(ExchangeFile file, int slot) {
        this.file = file;
        this.slot = slot;
    }

    public ExchangeFile file() {
        return file;
    }

    public int id() {
        return file.ids[slot];
    }

    public boolean isComplex() {
        return file.types[slot] < 0;
    }

    /** The type of a simple instance; {@code OTHER} for a complex one. */
    public EntityType type() {
        return isComplex() ? EntityType.OTHER : EntityType.ofCode(file.types[slot]);
    }

    /** The type's name as written; of a complex instance, its first part's. */
    public String typeName() {
        Lexer lexer = open(file.offsets[slot]);
        lexer.take('(');
        lexer.peek();
        return lexer.keywordText();
    }

    /** Whether the instance is written with this type's name; supertypes of a simple instance do not count. */
    public boolean is(EntityType type) {
        return isComplex() ? positionOf(type) >= 0 : type() == type;
    }

    public boolean isAny(EntityType... types) {
        for (EntityType type : types) {
            if (is(type)) {
                return true;
            }
        }
        return false;
    }

    /** The first of these types that the instance has, or {@code OTHER}. */
    public EntityType firstOf(EntityType... types) {
        for (EntityType type : types) {
            if (is(type)) {
                return type;
            }
        }
        return EntityType.OTHER;
    }

    /** All attributes of a simple instance. */
    public Attributes attributes() {
        if (isComplex()) {
            throw fault(ErrorCode.UNSUPPORTED_ENTITY, "is a combination of types that cannot be read here");
        }
        Lexer lexer = open(file.offsets[slot]);
        int afterName = lexer.position + type().name().length();
        if (afterName < file.offsets[slot + 1] && file.text[afterName] == '(' && type() != EntityType.OTHER) {
            lexer.position = afterName + 1;
        } else {
            lexer.skipPast('(');
        }
        return new Attributes(this, lexer);
    }

    /** The attributes that {@code declaring} declares, which a simple instance writes after {@code inherited} others. */
    public Attributes attributes(EntityType declaring, int inherited) {
        if (!isComplex()) {
            return attributes().skip(inherited);
        }
        int position = positionOf(declaring);
        if (position < 0) {
            throw fault(ErrorCode.SYNTAX_ERROR, "lacks its " + declaring + " part");
        }
        return new Attributes(this, open(position));
    }

    /** This entity, if it is of the type that its use calls for. */
    public Entity require(EntityType type) {
        if (!is(type)) {
            throw unexpected("a " + type);
        }
        return this;
    }

    /** The fault of an entity that stands where {@code wanted} should. */
    public RejectedFileException unexpected(String wanted) {
        return fault(ErrorCode.UNSUPPORTED_ENTITY, "cannot be read as " + wanted);
    }

    /** A refusal whose message is this entity's number, type and line, then {@code problem}. */
    public RejectedFileException fault(ErrorCode code, String problem) {
        return new RejectedFileException(code, this + " " + problem);
    }

    private Lexer open(int position) {
        file.charge(file.offsets[slot + 1] - position);
        return new Lexer(file.text, position);
    }

    private int positionOf(EntityType type) {
        if (parts == null) {
            parts = findParts();
        }
        for (int i = 0; i < parts.length; i += 2) {
            if (EntityType.ofCode(parts[i]) == type) {
                return parts[i + 1];
            }
        }
        return -1;
    }

    /** Malformed parts are left out: the fault then shows only if the entity is really needed. */
    private int[] findParts() {
        int[] found = NO_PARTS;
        Lexer lexer = open(file.offsets[slot] + 1);
        while (lexer.peek() != ')' && found.length < 2 * EntityType.count()) {
            EntityType type = EntityType.ofHash(lexer.keyword());
            if (!lexer.take('(')) {
                break;
            }
            found = Arrays.copyOf(found, found.length + 2);
            found[found.length - 2] = type.code();
            found[found.length - 1] = lexer.position;
            if (lexer.skipList(Integer.MAX_VALUE) != ')') {
                break;
            }
        }
        return found;
    }

    @Override
    public int compareTo(Entity other) {
        return Integer.compare(id(), other.id());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entity entity && entity.slot == slot && entity.file == file;
    }

    @Override
    public int hashCode() {
        return slot;
    }

    /** The number and type without the line, which takes a pass over the text to find. */
    public String label() {
        return "#" + id() + " (" + typeName() + ")";
    }

    @Override
    public String toString() {
        String name = typeName() + (isComplex() ? " and others" : "");
        return "#" + id() + " (" + name + ", line " + file.lineOf(file.offsets[slot]) + ")";
    }
}
