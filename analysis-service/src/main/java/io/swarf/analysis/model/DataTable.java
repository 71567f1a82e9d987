package io.swarf.analysis.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A table that is packed beside a class. It is plain lines, as reading JSON would lengthen every start of the command. */
public final class DataTable {
    private DataTable() {}

    /** The words of each line that is neither blank nor a comment. */
    public static List<List<String>> read(Class<?> beside, String name) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            List<List<String>> rows = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    List<String> words = new ArrayList<>(List.of(line.strip().split(" ", -1)));
                    words.removeAll(List.of(""));
                    rows.add(words);
                }
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
