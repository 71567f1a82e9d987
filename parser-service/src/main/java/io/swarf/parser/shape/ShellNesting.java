package io.swarf.parser.shape;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Shell;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Location;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds which closed shells of a surface model are cavities, since it does not say. A shell is a cavity of the smallest
 * shell around it, unless that is a cavity itself. Compares all pairs, by their boxes first.
 */
final class ShellNesting {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    private ShellNesting() {}

    /** For each shell, read as a body of its own, the index of the one it is a cavity of, or -1. */
    static int[] hostsOf(List<Body> shells) {
        List<Solid> solids = new ArrayList<>();
        List<List<Interval>> boxes = new ArrayList<>();
        List<Integer> largestFirst = new ArrayList<>();
        for (Body shell : shells) {
            Solid solid = Solid.of(shell);
            largestFirst.add(solids.size());
            solids.add(solid);
            boxes.add(AXES.stream().map(solid::extent).toList());
        }
        largestFirst.sort(
                (a, b) -> Double.compare(solids.get(b).volume(), solids.get(a).volume()));
        int[] hosts = new int[shells.size()];
        Arrays.fill(hosts, -1);
        for (int i = 1; i < hosts.length; i++) {
            int inner = largestFirst.get(i);
            for (int j = i - 1; j >= 0; j--) {
                int outer = largestFirst.get(j);
                if (encloses(boxes.get(outer), boxes.get(inner)) && encloses(solids.get(outer), solids.get(inner))) {
                    hosts[inner] = hosts[outer] < 0 ? outer : -1;
                    break;
                }
            }
        }
        return hosts;
    }

    /** Whether each void's box lies within the outer shell's, as it must in any pose. */
    static boolean voidsLieWithin(Body body) {
        Solid solid = Solid.of(body);
        double slack = body.tolerance().linear();
        for (Vec3 axis : AXES) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (Shell shell : body.shells()) {
                for (int face : shell.outer() ? shell.faces() : List.<Integer>of()) {
                    least = Math.min(least, solid.extent(face, axis).min());
                    most = Math.max(most, solid.extent(face, axis).max());
                }
            }
            if (solid.extent(axis).length() > most - least + slack) {
                return false;
            }
        }
        return true;
    }

    private static boolean encloses(List<Interval> outer, List<Interval> inner) {
        for (int axis = 0; axis < outer.size(); axis++) {
            if (inner.get(axis).min() < outer.get(axis).min()
                    || inner.get(axis).max() > outer.get(axis).max()) {
                return false;
            }
        }
        return true;
    }

    private static boolean encloses(Solid outer, Solid inner) {
        List<Vec3> points = new ArrayList<>(inner.body().vertices());
        points.addAll(inner.samples(0));
        return points.stream().allMatch(point -> outer.classify(point) == Location.INSIDE);
    }
}
