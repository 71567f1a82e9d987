package io.swarf.analysis.tolerance;

import io.swarf.analysis.model.DataTable;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The limits of ISO 286 tolerance classes, from the standard's tables for shafts and its rules for holes.
 *
 * <p>It knows the grades 1 to 18 and all letters up to 500 mm, and d to p (D to P) up to 3,150 mm.
 */
public final class Iso286 {
    private static final Pattern CLASS = Pattern.compile("([A-Z]{1,2}|[a-z]{1,2})([1-9]|1[0-8])");
    private static final int COARSEST_GRADE = 18;
    private static final int COARSEST_LISTED = 11;
    private static final double MICROMETRES = 1000;

    /** A modelled size may pass the end of its range by rounding. */
    private static final double ROUNDING = 1e-6;

    private record Row(List<String> sizes, List<String> values) {}

    private static final Map<String, Row> ROWS = new HashMap<>();

    static {
        List<String> sizes = List.of();
        for (List<String> line : DataTable.read(Iso286.class, "iso-286.txt")) {
            List<String> values = line.subList(1, line.size());
            if (line.get(0).equals("sizes")) {
                sizes = values;
            } else {
                ROWS.put(line.get(0), new Row(sizes, values));
            }
        }
    }

    private Iso286() {}

    /** Whether a class such as H7 is a hole's, which has capitals. */
    public static boolean isOfHole(String fit) {
        return !fit.isEmpty() && Character.isUpperCase(fit.charAt(0));
    }

    /** The lower and upper deviation in millimetres; null where the class is not known for the size. */
    public static @Nullable Interval deviations(String fit, double size) {
        Matcher parts = CLASS.matcher(fit);
        if (!parts.matches() || !(size > 0)) {
            return null;
        }
        String letter = parts.group(1).toLowerCase(Locale.ROOT);
        int grade = Integer.parseInt(parts.group(2));
        double width = tolerance(grade, size);
        double lower;
        if (letter.equals("js")) {
            lower = -width / 2;
        } else if (letter.compareTo("h") <= 0) {
            double gap = (letter.equals("a") || letter.equals("b")) && size <= 1 ? Double.NaN : value(letter, size);
            lower = isOfHole(fit) ? -gap : gap - width;
        } else {
            lower = isOfHole(fit) ? upperOfHole(letter, grade, size) - width : lowerOfShaft(letter, grade, size);
        }
        return Double.isNaN(lower + width)
                ? null
                : new Interval(Figures.rounded(lower / MICROMETRES), Figures.rounded((lower + width) / MICROMETRES));
    }

    /** The finest grade whose tolerance is no less than a width in millimetres; 18 at most. */
    public static int grade(double width, double size) {
        int grade = 1;
        while (grade < COARSEST_GRADE && !(tolerance(grade, size) >= width * MICROMETRES - ROUNDING)) {
            grade++;
        }
        return grade;
    }

    private static double lowerOfShaft(String letter, int grade, double size) {
        if (letter.equals("k") && (grade < 4 || grade > 7)) {
            return 0;
        }
        return value(letter.equals("j") ? letter + grade : letter, size);
    }

    /** A fine hole is moved by delta, so that it fits an h shaft one grade finer as its own shaft would fit an H hole. */
    private static double upperOfHole(String letter, int grade, double size) {
        if (letter.equals("j")) {
            return value("J" + grade, size);
        }
        boolean moved = size > 3 + ROUNDING && size <= 500 + ROUNDING;
        boolean fine = grade <= (letter.compareTo("n") <= 0 ? 8 : 7);
        if (!fine && letter.equals("k")) {
            return size <= 3 + ROUNDING ? 0 : Double.NaN;
        }
        if (!fine && letter.equals("n") && moved) {
            return 0;
        }
        // The standard's one exception to its rule.
        if (letter.equals("m") && grade == 6 && size > 250 + ROUNDING && size <= 315 + ROUNDING) {
            return -9;
        }
        double delta = fine && moved ? grade < 3 ? Double.NaN : tolerance(grade, size) - tolerance(grade - 1, size) : 0;
        return delta - value(letter, size);
    }

    private static double tolerance(int grade, double size) {
        return grade > COARSEST_LISTED ? 10 * tolerance(grade - 5, size) : value("IT" + grade, size);
    }

    private static double value(String name, double size) {
        Row row = ROWS.get(name);
        for (int i = 0; row != null && i < row.values.size(); i++) {
            if (size <= Double.parseDouble(row.sizes.get(i)) + ROUNDING) {
                return row.values.get(i).equals("-") ? Double.NaN : Double.parseDouble(row.values.get(i));
            }
        }
        return Double.NaN;
    }
}
