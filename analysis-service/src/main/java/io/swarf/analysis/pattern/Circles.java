package io.swarf.analysis.pattern;

import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds features at equal angles round a centre: three or more on a whole circle, or four or more on an arc. */
final class Circles {
    private static final int LEAST_ON_CIRCLE = 3;
    private static final int LEAST_ON_ARC = 4;

    private Circles() {}

    /** The frame has its origin at the centre and its z square to the members' plane. */
    static List<Arrangement> of(List<Member> members, Frame frame, double slack) {
        List<Arrangement> found = new ArrayList<>();
        for (List<Member> ring : Runs.level(members, member -> member.position().distance(frame.origin()), slack)) {
            double radius = ring.get(0).position().distance(frame.origin());
            if (ring.size() >= LEAST_ON_CIRCLE && radius > slack) {
                addRuns(ring, frame, radius, slack / radius, found);
            }
        }
        return found;
    }

    private static void addRuns(List<Member> ring, Frame frame, double radius, double slack, List<Arrangement> found) {
        double[] angles = new double[ring.size()];
        for (int i = 0; i < angles.length; i++) {
            angles[i] = angle(frame, ring.get(i));
        }
        Arrays.sort(angles);
        // Angles are counted from the middle of the widest gap, so that no arc is cut in two.
        double widest = angles[0] + 2 * Math.PI - angles[angles.length - 1];
        double gapEnd = angles[0];
        for (int i = 1; i < angles.length; i++) {
            if (angles[i] - angles[i - 1] > widest + slack) {
                widest = angles[i] - angles[i - 1];
                gapEnd = angles[i];
            }
        }
        double zero = gapEnd - widest / 2;
        ToDoubleFunction<Member> turn = member -> Interval.TURN.wrap(angle(frame, member) - zero);
        for (List<Member> run : Runs.even(ring, turn, slack)) {
            int count = run.size();
            double step = (turn.applyAsDouble(run.get(count - 1)) - turn.applyAsDouble(run.get(0))) / (count - 1);
            boolean whole = Math.abs(step - 2 * Math.PI / count) <= slack;
            if (count >= (whole ? LEAST_ON_CIRCLE : LEAST_ON_ARC)) {
                Map<String, Double> dimensions = Map.of(
                        "count",
                        (double) count,
                        "pitchDiameter",
                        2 * radius,
                        "angle",
                        whole ? 360.0 / count : Math.toDegrees(step));
                found.add(new Arrangement(Arrangement.CIRCULAR, run, frame.origin(), List.of(frame.z()), dimensions));
            }
        }
    }

    private static double angle(Frame frame, Member member) {
        return Axial.angle(frame.toLocal(member.position()));
    }

    /** The centre of the circle through three points, or null if they lie in line. */
    static @Nullable Vec3 centre(Vec3 a, Vec3 b, Vec3 c, Tolerance tolerance) {
        Vec3 u = b.minus(a);
        Vec3 v = c.minus(a);
        if (tolerance.parallel(u, v)) {
            return null;
        }
        Vec3 normal = u.cross(v);
        return a.plus(v.times(u.dot(u)).minus(u.times(v.dot(v))).cross(normal), 0.5 / normal.dot(normal));
    }
}
