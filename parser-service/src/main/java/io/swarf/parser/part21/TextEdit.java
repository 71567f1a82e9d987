package io.swarf.parser.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.RejectedFileException;
import java.io.ByteArrayOutputStream;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes to an exchange file that leave every other byte, and so every entity number, as it is. */
public final class TextEdit {
    private record Change(int end, String text) {}

    private final ExchangeFile file;
    private final Map<Integer, Change> changes = new TreeMap<>();
    private final StringBuilder added = new StringBuilder();
    private int lastId;

    public TextEdit(ExchangeFile file) {
        this.file = file;
        for (int slot = 0; slot < file.entityCount(); slot++) {
            lastId = Math.max(lastId, file.ids[slot]);
        }
    }

    /** Text as a string of the format, in its basic alphabet. */
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                quoted.append(String.format(Locale.ROOT, "\\X2\\%04X\\X0\\", (int) c));
            } else {
                quoted.append(String.valueOf(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
            }
        }
        return quoted.append('\'').toString();
    }

    /** Puts a value in place of the one at a cursor. */
    public void replace(Attributes at, String value) {
        int start = at.position();
        int end = at.skip(1).position();
        changes.put(start, new Change(end, at.atEnd() ? value : value + ","));
    }

    /** Adds an entity after the last one, and gives the reference to it. */
    public String add(String record) {
        if (lastId == Integer.MAX_VALUE) {
            throw new RejectedFileException(ErrorCode.TOO_MANY_ENTITIES, "The file leaves no entity number free");
        }
        String reference = "#" + ++lastId;
        added.append('\n').append(reference).append('=').append(record).append(';');
        return reference;
    }

    /** Names a second schema in the header of a file whose only schema is the given one. */
    public void extendSchema(String only, String second) {
        String header = new String(file.text, 0, file.offsets[0], ISO_8859_1);
        Matcher named = Pattern.compile(
                        "FILE_SCHEMA\\s*\\(\\s*\\(\\s*'" + only + "[^']*'(?=\\s*\\))", Pattern.CASE_INSENSITIVE)
                .matcher(header);
        if (named.find()) {
            changes.put(named.end(), new Change(named.end(), "," + quoted(second)));
        }
    }

    public byte[] bytes() {
        int last = file.offsets[file.entityCount()];
        changes.put(last, new Change(last, added.toString()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int copied = 0;
        for (Map.Entry<Integer, Change> change : changes.entrySet()) {
            out.write(file.text, copied, change.getKey() - copied);
            out.writeBytes(change.getValue().text.getBytes(ISO_8859_1));
            copied = change.getValue().end;
        }
        out.write(file.text, copied, file.text.length - copied);
        return out.toByteArray();
    }
}
