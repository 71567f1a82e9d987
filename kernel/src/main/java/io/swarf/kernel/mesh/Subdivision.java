package io.swarf.kernel.mesh;

import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.util.List;

/** Cuts a parameter range finely enough that chords stay near one or more curves over it. */
final class Subdivision {
    /** The most that a curve may turn within one chord, whatever the deflection. */
    private static final double LONGEST_TURN = Math.PI / 6;

    private static final int MOST_STEPS_PER_SPAN = 256;

    /** Keeps a count of exactly n from becoming n + 1 through rounding. */
    private static final double SLACK = 1e-3;

    /** One of several curves that share a parameter. */
    interface Path {
        Vec3 point(double t);
    }

    private Subdivision() {}

    /** Even steps for an arc. */
    static double[] ofArc(Interval range, double radius, double deflection) {
        double step = Math.min(LONGEST_TURN, Math.sqrt(8 * deflection / radius));
        int count = (int) Math.max(2, Math.min(4 * MOST_STEPS_PER_SPAN, Math.ceil(range.length() / step - SLACK)));
        return refined(new double[] {range.min(), range.max()}, count);
    }

    /** The same cuts, with each step divided evenly. */
    static double[] refined(double[] cuts, int parts) {
        double[] refined = new double[(cuts.length - 1) * parts + 1];
        for (int i = 0; i < refined.length - 1; i++) {
            int step = i / parts;
            refined[i] = cuts[step] + (cuts[step + 1] - cuts[step]) * (i % parts) / parts;
        }
        refined[refined.length - 1] = cuts[cuts.length - 1];
        return refined;
    }

    /** Spreads steps by how many each span needs, so that smooth spans share a step; always at least {@code fewest}. */
    static double[] of(double[] breaks, List<Path> paths, double deflection, int fewest, int most) {
        double[] cuts = refined(breaks, breaks.length > 4 ? 2 : 4);
        double[] needed = new double[cuts.length];
        for (int i = 1; i < cuts.length; i++) {
            double need = SLACK * SLACK / cuts.length;
            for (Path path : paths) {
                need = Math.max(need, need(path, cuts[i - 1], cuts[i], deflection));
            }
            needed[i] = needed[i - 1] + Math.min(MOST_STEPS_PER_SPAN, need);
        }
        double total = needed[cuts.length - 1];
        double[] steps = new double[(int) Math.max(fewest, Math.min(most, Math.ceil(total - SLACK))) + 1];
        for (int k = 0, i = 1; k < steps.length; k++) {
            double wanted = total * k / (steps.length - 1);
            while (i < cuts.length - 1 && needed[i] < wanted) {
                i++;
            }
            steps[k] = cuts[i - 1] + (cuts[i] - cuts[i - 1]) * (wanted - needed[i - 1]) / (needed[i] - needed[i - 1]);
        }
        steps[steps.length - 1] = breaks[breaks.length - 1];
        return steps;
    }

    /** How many chords a stretch needs, as a fraction; a chord's sag falls with the square of its length. */
    private static double need(Path path, double from, double to, double deflection) {
        Vec3 start = path.point(from);
        Vec3 end = path.point(to);
        double sag = Line.through(start, end).distance(path.point((from + to) / 2));
        double turn = 8 * sag / (start.distance(end) + SLACK * deflection);
        double need = Math.max(Math.sqrt(sag / deflection), turn / LONGEST_TURN);
        return Double.isFinite(need) ? need : 0;
    }
}
