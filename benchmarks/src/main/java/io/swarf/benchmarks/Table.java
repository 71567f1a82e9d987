package io.swarf.benchmarks;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.util.Locale;

/** Prints the rows of a Markdown table as they are measured. */
final class Table {
    private Table() {}

    static void header() {
        System.out.println("| Work | Measured | Target | Met |\n|---|---|---|---|");
    }

    @FormatMethod
    static void row(String work, String target, boolean met, @FormatString String format, Object... figures) {
        String measured = String.format(Locale.ROOT, format, figures);
        System.out.println("| " + String.join(" | ", work, measured, target, met ? "yes" : "no") + " |");
    }
}
