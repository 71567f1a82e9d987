package io.swarf.schema.format;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One RFC 4180 row. No cell can become a spreadsheet formula. */
final class CsvLine {
    static final String END = "\r\n";
    static final int DECIMALS = 6;

    private static final String FORMULA_STARTS = "=+-@";

    private final StringJoiner cells = new StringJoiner(",", "", END);
    private final Units units;
    private int count;

    CsvLine(Units units) {
        this.units = units;
    }

    CsvLine text(@Nullable Object value) {
        return cell(value == null ? "" : escaped(value.toString()));
    }

    CsvLine number(@Nullable Double value) {
        return cell(value == null ? "" : Phrases.number(value, DECIMALS));
    }

    CsvLine whole(int value) {
        return cell(Integer.toString(value));
    }

    CsvLine length(@Nullable Double value) {
        return number(value == null ? null : units.ofLength(value));
    }

    CsvLine volume(@Nullable Double value) {
        return number(value == null ? null : units.ofVolume(value));
    }

    CsvLine mass(@Nullable Double value) {
        return number(value == null ? null : units.ofMass(value));
    }

    /** Lengths in one cell, as in 140 x 80 x 20. */
    CsvLine size(List<Double> lengths) {
        return text(Phrases.numbers(units.ofLengths(lengths), " x ", DECIMALS));
    }

    /** Leaves cells empty until the row has those of all these columns. */
    CsvLine blankThrough(String columns) {
        int wanted = columns.split(",", -1).length;
        while (count < wanted) {
            cell("");
        }
        return this;
    }

    @Override
    public String toString() {
        return cells.toString();
    }

    private CsvLine cell(String cell) {
        cells.add(cell);
        count++;
        return this;
    }

    private static String escaped(String value) {
        // Some spreadsheets split at semicolons whatever the quotes, so what follows one may also start a cell.
        StringJoiner pieces = new StringJoiner(";");
        for (String piece : PlainText.of(value).split(";", -1)) {
            String start = piece.replace('"', ' ').stripLeading();
            pieces.add(!start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + piece : piece);
        }
        String cell = pieces.toString();
        return cell.contains(",") || cell.contains("\"") || cell.contains(";")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }
}
