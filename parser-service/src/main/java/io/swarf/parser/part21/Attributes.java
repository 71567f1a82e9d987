package io.swarf.parser.part21;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.RejectedFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one entity's attributes: each call takes one value and the comma after it. Lists are walked with
 * {@link #open} and {@link #more}. A value of the wrong form is refused, naming the entity and its line.
 */
public final class Attributes {
    private static final long TRUE = Lexer.hashOf("T");
    private static final long FALSE = Lexer.hashOf("F");

    private final Entity owner;
    private final Lexer lexer;

    Attributes(Entity owner, Lexer lexer) {
        this.owner = owner;
        this.lexer = lexer;
    }

    public Attributes skip(int count) {
        for (int i = 0; i < count; i++) {
            skipValue();
        }
        return this;
    }

    /** Where the next value starts in the text; after the last one, where its list ends. */
    int position() {
        lexer.peek();
        return lexer.position;
    }

    public boolean atReference() {
        return lexer.peek() == '#';
    }

    public boolean atList() {
        return lexer.peek() == '(';
    }

    public boolean atString() {
        return lexer.peek() == '\'';
    }

    /** Whether the next value is wrapped in its type's name, as in {@code LENGTH_MEASURE(2.5)}. */
    public boolean atTyped() {
        return Lexer.isLetter(lexer.peek());
    }

    /** Whether the entity or list has no further value. */
    public boolean atEnd() {
        return lexer.peek() == ')';
    }

    /** Takes the next value if it is unset ({@code $}) or derived ({@code *}). */
    public boolean takeUnset() {
        if (lexer.take('$') || lexer.take('*')) {
            endValue();
            return true;
        }
        return false;
    }

    /** Enters a list. */
    public Attributes open() {
        if (!lexer.take('(')) {
            throw expected("a list");
        }
        return this;
    }

    /** Enters a typed value, which is then a list of one, and returns the type's name. */
    public String openTyped() {
        lexer.peek();
        String name = lexer.keywordText();
        open();
        return name;
    }

    /** Whether the current list has another value; if not, leaves it. */
    public boolean more() {
        if (!lexer.take(')')) {
            return true;
        }
        endValue();
        return false;
    }

    /** Leaves the current list, whatever remains in it. */
    public void close() {
        while (more()) {
            skipValue();
        }
    }

    /** Refuses a further value, which is how numbers with decimal commas would otherwise be misread. */
    public void end() {
        if (!atEnd()) {
            throw owner.fault(
                    ErrorCode.SYNTAX_ERROR, "has more values than its type allows. Decimal commas would do that");
        }
    }

    /** The number of the entity referred to, which need not exist. */
    public int referenceId() {
        int id = lexer.take('#') ? lexer.unsigned() : -1;
        if (id < 0) {
            throw expected("a reference");
        }
        endValue();
        return id;
    }

    public Entity reference() {
        return resolve(referenceId());
    }

    /** The entity that a number from {@link #referenceId} stands for. */
    public Entity resolve(int id) {
        Entity target = owner.file().find(id);
        if (target == null) {
            throw owner.fault(ErrorCode.DANGLING_REFERENCE, "refers to #" + id + ", which the file does not define");
        }
        return target;
    }

    public @Nullable Entity optionalReference() {
        return takeUnset() ? null : reference();
    }

    /** A list of references; a single one, a typed list and an unset value are taken as lists too. */
    public List<Entity> references() {
        List<Entity> targets = new ArrayList<>();
        if (atReference()) {
            targets.add(reference());
        } else if (!takeUnset()) {
            boolean typed = atTyped();
            if (typed) {
                openTyped();
            }
            open();
            while (more()) {
                targets.add(reference());
            }
            if (typed) {
                close();
            }
        }
        return targets;
    }

    /** A finite real or integer, bare or typed. */
    public double number() {
        boolean typed = atTyped();
        if (typed) {
            lexer.keyword();
            if (!lexer.take('(')) {
                throw expected("a number");
            }
            lexer.peek();
        }
        double value = lexer.number();
        if (!Double.isFinite(value) || (typed && !lexer.take(')'))) {
            throw expected("a finite number");
        }
        endValue();
        return value;
    }

    public int integer() {
        double value = number();
        if (value != (int) value) {
            throw expected("a whole number");
        }
        return (int) value;
    }

    public double[] numbers() {
        double[] values = new double[8];
        int count = 0;
        open();
        while (more()) {
            if (count == values.length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count++] = number();
        }
        return Arrays.copyOf(values, count);
    }

    public boolean bool() {
        long value = lexer.take('.') ? lexer.keyword() : 0;
        if ((value != TRUE && value != FALSE) || !lexer.take('.')) {
            throw expected(".T. or .F.");
        }
        endValue();
        return value == TRUE;
    }

    /** An enumeration's name in upper case without its dots; empty where unset. */
    public String enumeration() {
        if (takeUnset()) {
            return "";
        }
        String name = lexer.take('.') ? lexer.keywordText() : "";
        if (name.isEmpty() || !lexer.take('.')) {
            throw expected("an enumeration");
        }
        endValue();
        return name;
    }

    /** A decoded string without surrounding blanks, bare or typed; empty where unset. */
    public String string() {
        if (takeUnset()) {
            return "";
        }
        boolean typed = atTyped();
        if (typed) {
            openTyped();
        }
        if (!atString()) {
            throw expected("a string");
        }
        int start = lexer.position + 1;
        skipString();
        String value = owner.file().decode(start, lexer.position - 1);
        endValue();
        if (typed) {
            close();
        }
        return value;
    }

    private void skipString() {
        lexer.position = Math.min(lexer.afterString(lexer.position), lexer.text.length);
    }

    private void skipValue() {
        if (lexer.takeEmptyString()) {
            return;
        }
        int first = lexer.peek();
        if (first == '\'') {
            skipString();
        } else if (first == ')' || first == ',') {
            throw expected("another value");
        } else {
            int next = first;
            while (next != ',' && next != ')' && next != '(' && next != ';' && next != Lexer.END) {
                lexer.position++;
                next = lexer.peek();
            }
            if (lexer.take('(')) {
                skipRestOfList();
            }
        }
        endValue();
    }

    private void skipRestOfList() {
        int limit = owner.file().limits().maxNesting();
        int stop = lexer.skipList(limit);
        if (stop == '(') {
            throw owner.fault(ErrorCode.NESTING_TOO_DEEP, "has lists nested deeper than the limit of " + limit);
        }
        if (stop != ')') {
            throw owner.fault(ErrorCode.SYNTAX_ERROR, "has a list that is never closed");
        }
    }

    private void endValue() {
        int next = lexer.peek();
        if (next == ',') {
            lexer.position++;
        } else if (next != ')') {
            throw expected("a comma or a closing bracket");
        }
    }

    private RejectedFileException expected(String wanted) {
        return owner.fault(
                ErrorCode.SYNTAX_ERROR,
                "is malformed: expected " + wanted + " on line " + owner.file().lineOf(lexer.position));
    }
}
