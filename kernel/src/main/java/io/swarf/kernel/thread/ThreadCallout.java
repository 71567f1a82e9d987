package io.swarf.kernel.thread;

import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Figures;
import io.swarf.schema.TappedThread;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A thread that a note names, as in "4X M6x1-6H" or "1/4-20 UNC-2B". The text alone does not say that a hole is tapped
 * ("clearance for M6"), so callers hold it against the hole with {@link ThreadSize#fitsHole}.
 */
public record ThreadCallout(ThreadSize size, @Nullable String fit, boolean leftHand) {
    public static final String BASIS = "CALLOUT";

    private static final String NUMBER = "\\d{1,3}(?:[.,]\\d{1,3})?";
    private static final Pattern METRIC =
            Pattern.compile("(?<![A-WYZa-wyz0-9])M ?(" + NUMBER + ")(?: ?[xX\u00d7] ?(" + NUMBER + "))?");
    private static final Pattern UNIFIED =
            Pattern.compile("(#?\\d{1,2}|\\d{1,2}/[1-9]\\d?|\\d?\\.\\d{1,4})\"? ?- ?([1-9]\\d?) ?(UN[A-Z]{0,3})");
    private static final Pattern PARALLEL_PIPE = Pattern.compile("\\bG ?(\\d/\\d|1)(?![\\d/.])");
    private static final Pattern TAPER_PIPE =
            Pattern.compile("(?<![\\d/])(\\d/\\d{1,2}|1)\"?(?: ?- ?[\\d.]{2,4})? ?NPT");
    private static final Pattern FIT = Pattern.compile("- ?([4-8][GH]|[123]B)\\b");
    private static final Pattern LEFT_HAND = Pattern.compile("\\bLH\\b");

    /** No standard pitch is above a quarter of its diameter, so the 12 of "M6x12" is a depth. */
    private static final double COARSEST = 0.25;

    /** A whole number of inches has at most this many threads per inch; 10-32 is a number size. */
    private static final int FINEST_OF_AN_INCH = 20;

    public static @Nullable ThreadCallout in(String text) {
        ThreadSize size = sizeIn(text);
        Matcher fit = FIT.matcher(text);
        return size == null
                ? null
                : new ThreadCallout(
                        size,
                        fit.find() ? fit.group(1) : null,
                        LEFT_HAND.matcher(text).find());
    }

    /** The thread on these faces, from the entity with this number or from an annotation. */
    public TappedThread on(List<Integer> faces, @Nullable Integer source) {
        return new TappedThread(
                size.designation(),
                Figures.rounded(size.diameter()),
                Figures.rounded(size.pitch()),
                null,
                fit,
                leftHand,
                faces,
                BASIS,
                source);
    }

    private static @Nullable ThreadSize sizeIn(String text) {
        Matcher match = METRIC.matcher(text);
        if (match.find()) {
            return metric(decimal(match.group(1)), match.group(2) == null ? null : decimal(match.group(2)));
        }
        match = UNIFIED.matcher(text);
        if (match.find()) {
            int perInch = Integer.parseInt(match.group(2));
            String size = match.group(1).matches("\\d+") && perInch > FINEST_OF_AN_INCH
                    ? "#" + match.group(1)
                    : match.group(1);
            return new ThreadSize(
                    size + "-" + perInch + " " + match.group(3),
                    ThreadSize.INCH * ThreadSize.inches(size),
                    ThreadSize.INCH / perInch);
        }
        Matcher taper = TAPER_PIPE.matcher(text);
        if (taper.find()) {
            return ThreadSize.standard(name -> name.startsWith(taper.group(1) + "-") && name.endsWith("NPT"));
        }
        Matcher parallel = PARALLEL_PIPE.matcher(text);
        return parallel.find() ? ThreadSize.standard(("G" + parallel.group(1))::equals) : null;
    }

    private static @Nullable ThreadSize metric(String diameter, @Nullable String pitch) {
        ThreadSize coarse = ThreadSize.standard(("M" + diameter)::equals);
        double given = pitch == null ? 0 : Double.parseDouble(pitch);
        if (given == 0
                || given > COARSEST * Double.parseDouble(diameter)
                || (coarse != null && coarse.pitch() == given)) {
            return coarse;
        }
        return new ThreadSize("M" + diameter + "x" + pitch, Double.parseDouble(diameter), given);
    }

    /** With a point, and without zeros at its end. */
    private static String decimal(String number) {
        return number.matches("\\d+") ? number : number.replace(',', '.').replaceFirst("\\.?0*$", "");
    }

    /** Those of the faces that are the wall of a hole which this thread fits. */
    public List<Integer> tappedAmong(List<Face> faces) {
        return faces.stream()
                .filter(face -> !face.sameSense()
                        && face.surface() instanceof Cylinder wall
                        && size.fitsHole(2 * wall.radius()))
                .map(Face::id)
                .sorted()
                .toList();
    }
}
