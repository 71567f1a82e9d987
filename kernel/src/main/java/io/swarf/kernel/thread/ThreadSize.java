package io.swarf.kernel.thread;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A screw thread's size, in millimetres. */
public record ThreadSize(String designation, double diameter, double pitch) {
    static final double INCH = 25.4;

    /** A hole for a 60 degree thread lies between its root (1.23 pitches) and a forming tap's drill; pipe threads need a little more. */
    private static final double DEEPEST = 1.7;

    /** Tap drills are the major diameter less one pitch, and basic minor diameters less 1.08. */
    private static final double USUAL_DEPTH = 1.04;

    /** Sizes in inches are often rounded to three places. */
    private static final double ROUNDING = 0.02;

    /** ISO 261: each diameter with its coarse pitch, and then its fine ones. */
    private static final String METRIC =
            "1 .25,1.2 .25,1.4 .3,1.6 .35,2 .4 .25,2.5 .45 .35,3 .5 .35,3.5 .6,4 .7 .5,5 .8 .5,6 1 .75,7 1,"
                    + "8 1.25 1 .75,10 1.5 1.25 1,12 1.75 1.5 1.25 1,14 2 1.5 1.25 1,16 2 1.5 1,18 2.5 2 1.5 1,20 2.5 2 1.5 1,"
                    + "22 2.5 2 1.5,24 3 2 1.5,27 3 2 1.5,30 3.5 2 1.5,33 3.5 2 1.5,36 4 3 2 1.5,39 4 3 2,42 4.5 3 2,"
                    + "45 4.5 3 2,48 5 3 2,52 5 3 2,56 5.5 4 2,60 5.5 4 2,64 6 4 2";

    /** ASME B1.1: each size with its UNC and UNF threads per inch. */
    private static final String UNIFIED =
            "#1 64 72,#2 56 64,#3 48 56,#4 40 48,#5 40 44,#6 32 40,#8 32 36,#10 24 32,#12 24 28,1/4 20 28,"
                    + "5/16 18 24,3/8 16 24,7/16 14 20,1/2 13 20,9/16 12 18,5/8 11 18,3/4 10 16,7/8 9 14,1 8 12";

    /** ISO 228 and ASME B1.20.1: designation, major diameter and threads per inch. */
    private static final String PIPE =
            "G1/8;9.728;28,G1/4;13.157;19,G3/8;16.662;19,G1/2;20.955;14,G3/4;26.441;14,G1;33.249;11,"
                    + "1/16-27 NPT;7.938;27,1/8-27 NPT;10.287;27,1/4-18 NPT;13.716;18,3/8-18 NPT;17.145;18,1/2-14 NPT;21.336;14,"
                    + "3/4-14 NPT;26.67;14,1-11.5 NPT;33.401;11.5";

    private static final List<ThreadSize> STANDARD = standard();

    /** Whether a hole of this diameter is the thread's tap drill, or is modelled at its minor or major diameter. */
    public boolean fitsHole(double holeDiameter) {
        return holeDiameter <= diameter + ROUNDING && holeDiameter >= diameter - DEEPEST * pitch;
    }

    /** The standard thread of a major diameter whose pitch best explains a smaller hole. */
    public static @Nullable ThreadSize between(double holeDiameter, double majorDiameter) {
        return STANDARD.stream()
                .filter(size -> Math.abs(size.diameter - majorDiameter) <= ROUNDING)
                .filter(size -> size.fitsHole(holeDiameter) && size.diameter - holeDiameter > size.pitch / 2)
                .min(Comparator.comparingDouble(
                        size -> Math.abs(size.diameter - holeDiameter - USUAL_DEPTH * size.pitch)))
                .orElse(null);
    }

    static @Nullable ThreadSize standard(Predicate<String> designation) {
        return STANDARD.stream()
                .filter(size -> designation.test(size.designation))
                .findFirst()
                .orElse(null);
    }

    /** A number size such as #10, a fraction or a decimal, in inches. */
    static double inches(String size) {
        if (size.startsWith("#")) {
            return 0.060 + 0.013 * Integer.parseInt(size.substring(1));
        }
        int slash = size.indexOf('/');
        return slash < 0
                ? Double.parseDouble(size)
                : Double.parseDouble(size.substring(0, slash)) / Double.parseDouble(size.substring(slash + 1));
    }

    private static List<ThreadSize> standard() {
        List<ThreadSize> sizes = new ArrayList<>();
        for (String row : METRIC.split(",", -1)) {
            String[] cells = row.split(" ", -1);
            for (int i = 1; i < cells.length; i++) {
                String fine = i == 1 ? "" : (cells[i].startsWith(".") ? "x0" : "x") + cells[i];
                sizes.add(new ThreadSize(
                        "M" + cells[0] + fine, Double.parseDouble(cells[0]), Double.parseDouble(cells[i])));
            }
        }
        for (String row : UNIFIED.split(",", -1)) {
            String[] cells = row.split(" ", -1);
            for (int i = 1; i < cells.length; i++) {
                sizes.add(new ThreadSize(
                        cells[0] + "-" + cells[i] + (i == 1 ? " UNC" : " UNF"),
                        INCH * inches(cells[0]),
                        INCH / Double.parseDouble(cells[i])));
            }
        }
        for (String row : PIPE.split(",", -1)) {
            String[] cells = row.split(";", -1);
            sizes.add(new ThreadSize(cells[0], Double.parseDouble(cells[1]), INCH / Double.parseDouble(cells[2])));
        }
        return List.copyOf(sizes);
    }
}
