package io.swarf.schema.format;

import java.util.ArrayList;
import java.util.List;

/** Lines whose cells are lined up in columns. All text passes through {@link PlainText} here. */
final class TextTable {
    private static final String GAP = "  ";

    /** A longer cell pushes its own row to the right, and leaves the others narrow. */
    private static final int WIDEST_COLUMN = 64;

    private record Row(int indent, List<String> cells) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    /** Adds a row. Its last cell may be of any length, so a row of one cell is a heading. */
    void add(int indent, String... cells) {
        List<String> plain = new ArrayList<>(cells.length);
        for (String cell : cells) {
            plain.add(PlainText.of(cell));
        }
        for (int column = 0; column < cells.length - 1; column++) {
            if (column == widths.size()) {
                widths.add(0);
            }
            int width = plain.get(column).length();
            if (width <= WIDEST_COLUMN && width > widths.get(column)) {
                widths.set(column, width);
            }
        }
        rows.add(new Row(indent, plain));
    }

    /** Adds a blank line and a heading. */
    void section(String heading) {
        add(0, "");
        add(1, heading);
    }

    void appendTo(StringBuilder out) {
        for (Row row : rows) {
            StringBuilder line = new StringBuilder(GAP.repeat(row.indent()));
            for (int column = 0; column < row.cells().size(); column++) {
                String cell = row.cells().get(column);
                line.append(cell);
                if (column < row.cells().size() - 1) {
                    line.append(" ".repeat(Math.max(0, widths.get(column) - cell.length())))
                            .append(GAP);
                }
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }
}
