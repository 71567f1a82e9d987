package io.swarf.schema.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.schema.PartResult;
import java.io.ByteArrayOutputStream;

/**
 * The ways to print results, all in UTF-8. A document of several results is the {@link #opening()}, their
 * {@linkplain #entry entries} with a {@link #separator()} between each two, and the {@link #closing()}.
 */
public enum ResultFormat {
    /** A report for a process planner. Its layout may change from one version to the next. */
    TEXT("", "\n", ""),
    /** An indented array of results. */
    JSON("[\n", ",\n", "\n]\n"),
    /** One result on each line. */
    JSONL("", "", ""),
    /** One row for each feature. */
    CSV(CsvRows.COLUMNS + CsvLine.END, "", ""),
    /** CSV with one row for each body. */
    PARTS(PartRows.COLUMNS + CsvLine.END, "", ""),
    /** CSV with one row for each operation, in cutting order. */
    OPERATIONS(OperationRows.COLUMNS + CsvLine.END, "", "");

    private final String opening;
    private final String separator;
    private final String closing;

    ResultFormat(String opening, String separator, String closing) {
        this.opening = opening;
        this.separator = separator;
        this.closing = closing;
    }

    /** One result as a document of its own; in JSON that is an object. */
    public byte[] render(PartResult result) {
        return render(result, Units.MM);
    }

    /** As {@link #render(PartResult)}, in given units. */
    public byte[] render(PartResult result, Units units) {
        ByteArrayOutputStream document = new ByteArrayOutputStream();
        if (isCsv()) {
            document.writeBytes(opening());
        }
        document.writeBytes(entry(result, units));
        return document.toByteArray();
    }

    /** One result among several. */
    public byte[] entry(PartResult result) {
        return entry(result, Units.MM);
    }

    /** As {@link #entry(PartResult)}, in given units. JSON stays metric. */
    public byte[] entry(PartResult result, Units units) {
        return switch (this) {
            case TEXT -> TextReport.of(result, units).getBytes(UTF_8);
            case JSON -> RecordJson.indented(result);
            case JSONL -> RecordJson.line(result);
            case CSV -> CsvRows.of(result, units).getBytes(UTF_8);
            case PARTS -> PartRows.of(result, units).getBytes(UTF_8);
            case OPERATIONS -> OperationRows.of(result, units).getBytes(UTF_8);
        };
    }

    public boolean isCsv() {
        return this == CSV || this == PARTS || this == OPERATIONS;
    }

    public byte[] opening() {
        return opening.getBytes(UTF_8);
    }

    public byte[] separator() {
        return separator.getBytes(UTF_8);
    }

    public byte[] closing() {
        return closing.getBytes(UTF_8);
    }
}
