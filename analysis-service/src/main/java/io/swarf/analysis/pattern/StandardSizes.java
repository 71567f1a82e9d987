package io.swarf.analysis.pattern;

import io.swarf.schema.StandardSize;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * The usual tap drills and clearance holes that a diameter matches: ISO metric threads with the clearances of ISO 273,
 * and UNC and UNF threads with the close and free fits of shop tables. CAD systems often model a tapped hole at its
 * thread's minor diameter, so that is matched too for coarse metric threads.
 */
public final class StandardSizes {
    /** Half a thousandth of an inch: drill sizes are often rounded to three places of an inch. */
    private static final double MATCH = 0.0127;

    private static final double INCH = 25.4;
    private static final String[] USES = {"TAP_DRILL", "CLOSE_CLEARANCE", "NORMAL_CLEARANCE", "LOOSE_CLEARANCE"};

    /** A thread, its tap drill, and then its close, normal and loose clearance. */
    private static final String MILLIMETRES = """
            M1.6,1.25,1.7,1.8,2
            M2,1.6,2.2,2.4,2.6
            M2.5,2.05,2.7,2.9,3.1
            M3,2.5,3.2,3.4,3.6
            M3.5,2.9,3.7,3.9,4.2
            M4,3.3,4.3,4.5,4.8
            M5,4.2,5.3,5.5,5.8
            M6,5,6.4,6.6,7
            M8,6.8,8.4,9,10
            M10,8.5,10.5,11,12
            M12,10.2,13,13.5,14.5
            M14,12,15,15.5,16.5
            M16,14,17,17.5,18.5
            M18,15.5,19,20,21
            M20,17.5,21,22,24
            M22,19.5,23,24,26
            M24,21,25,26,28
            M27,24,28,30,32
            M30,26.5,31,33,35
            M36,32,37,39,42
            M6x0.75,5.2
            M8x1,7
            M10x1,9
            M10x1.25,8.8
            M12x1.25,10.8
            M12x1.5,10.5
            M14x1.5,12.5
            M16x1.5,14.5
            M18x1.5,16.5
            M20x1.5,18.5
            M24x2,22
            """;

    private static final String INCHES = """
            #0-80 UNF,0.0469,0.0635,0.07
            #2-56 UNC,0.07,0.089,0.096
            #2-64 UNF,0.07
            #4-40 UNC,0.089,0.116,0.1285
            #4-48 UNF,0.0935
            #6-32 UNC,0.1065,0.144,0.1495
            #6-40 UNF,0.113
            #8-32 UNC,0.136,0.1695,0.177
            #8-36 UNF,0.136
            #10-24 UNC,0.1495,0.196,0.201
            #10-32 UNF,0.159
            1/4-20 UNC,0.201,0.257,0.266
            1/4-28 UNF,0.213
            5/16-18 UNC,0.257,0.323,0.332
            5/16-24 UNF,0.272
            3/8-16 UNC,0.3125,0.386,0.397
            3/8-24 UNF,0.332
            7/16-14 UNC,0.368,0.4531,0.4688
            7/16-20 UNF,0.3906
            1/2-13 UNC,0.4219,0.5156,0.5312
            1/2-20 UNF,0.4531
            9/16-12 UNC,0.4844,0.5781,0.5938
            9/16-18 UNF,0.5156
            5/8-11 UNC,0.5312,0.6406,0.6562
            5/8-18 UNF,0.5781
            3/4-10 UNC,0.6562,0.7656,0.7812
            3/4-16 UNF,0.6875
            7/8-9 UNC,0.7656,0.8906,0.9062
            7/8-14 UNF,0.8125
            1-8 UNC,0.875,1.0156,1.0312
            1-12 UNF,0.9219
            """;

    /** The coarse metric threads, each with its pitch. */
    private static final String PITCHES =
            "1.6 0.35,2 0.4,2.5 0.45,3 0.5,4 0.7,5 0.8,6 1,8 1.25,10 1.5,12 1.75,14 2,16 2,20 2.5,24 3";

    /** Sizes that the standards give as a second choice. */
    private static final Set<String> UNUSUAL = Set.of("M3.5", "M14", "M18", "M22", "M27");

    /** Misses that differ by less than this many millimetres are equal. */
    private static final double SAME_MISS = 0.002;

    private record Drill(String thread, String use, double diameter) {
        /** Lower for what a designer more probably meant. */
        int rarity(boolean takesHead) {
            int ofUse = switch (use) {
                case "NORMAL_CLEARANCE" -> 1;
                case "CLOSE_CLEARANCE" -> 2;
                case "LOOSE_CLEARANCE" -> 3;
                default -> takesHead ? 8 : 0;
            };
            return ofUse + (UNUSUAL.contains(thread) || thread.contains("x") ? 4 : 0);
        }
    }

    private static final List<Drill> DRILLS = new ArrayList<>();

    static {
        read(MILLIMETRES, 1);
        read(INCHES, INCH);
        for (String thread : PITCHES.split(",", -1)) {
            String[] cells = thread.split(" ", -1);
            double minor = Double.parseDouble(cells[0]) - 5 * Math.sqrt(3) / 8 * Double.parseDouble(cells[1]);
            DRILLS.add(new Drill("M" + cells[0], "MINOR_DIAMETER", Math.round(1000 * minor) / 1000.0));
        }
    }

    private StandardSizes() {}

    /** The matches, nearest first and then likeliest. Under a seat for a screw's head a clearance is likelier. */
    public static List<StandardSize> of(double diameter, boolean takesHead) {
        List<Drill> near = new ArrayList<>();
        for (Drill drill : DRILLS) {
            if (Math.abs(drill.diameter - diameter) <= MATCH) {
                near.add(drill);
            }
        }
        if (near.size() > 1) {
            near.sort(Comparator.comparingLong(
                            (Drill drill) -> Math.round(Math.abs(drill.diameter - diameter) / SAME_MISS))
                    .thenComparingInt(drill -> drill.rarity(takesHead)));
        }
        List<StandardSize> matches = new ArrayList<>(near.size());
        for (Drill drill : near) {
            matches.add(new StandardSize(drill.thread, drill.use, drill.diameter));
        }
        return matches;
    }

    private static void read(String table, double unit) {
        for (String line : table.strip().split("\n", -1)) {
            String[] cells = line.split(",", -1);
            for (int i = 1; i < cells.length; i++) {
                DRILLS.add(new Drill(cells[0], USES[i - 1], Double.parseDouble(cells[i]) * unit));
            }
        }
    }
}
