package io.swarf.kernel.brep;

import static io.swarf.kernel.fixture.Bodies.loop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarf.kernel.fixture.Bodies;
import io.swarf.kernel.geometry.BSplineCurve;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Knots;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * A cube with a bore along z, and a cross bore along x that is smaller, touches its wall from within, or is as large.
 * The curves where they meet are closed splines, divided anywhere, with the edges of no length that exporters leave.
 */
class CrossingBoresProperties {
    private static final int SPANS = 48;

    @Property(tries = 120, seed = "18", shrinking = ShrinkingMode.OFF)
    void haveTheirVolumeAtAnySizeAndPose(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double main = Math.pow(10, random.nextDouble(-0.5, 2));
        int kind = random.nextInt(4);
        double cross = kind == 0 ? main : main * random.nextDouble(0.15, 0.85);
        double offset = (main - cross) * (kind == 1 ? 1 : kind == 2 ? 0 : random.nextDouble(0.9));
        Crossing crossing = new Crossing(main, cross, offset, Bodies.pose(seed), random);

        double removed =
                Math.pow(2 * crossing.half(), 3) - crossing.draft().solid().volume();

        assertThat(removed).as("%s", crossing).isCloseTo(crossing.removed(), withinPercentage(0.01));
    }

    private record Crossing(double main, double cross, double offset, Frame pose, Random random) {
        double half() {
            return 2 * main;
        }

        /** Both cylinders, less what they share, which is summed in slices across y. */
        double removed() {
            int slices = 4000;
            double shared = 0;
            for (int i = 0; i < slices; i++) {
                double angle = Math.PI * (i + 0.5) / slices;
                Vec3 corner = meeting(1, angle);
                shared += 4 * corner.x() * corner.z() * corner.z() * Math.PI / slices;
            }
            return 2 * half() * Math.PI * (main * main + cross * cross) - shared;
        }

        Bodies draft() {
            Bodies body = new Bodies(pose);
            Coedge top = body.ring(0, 0, half(), main);
            Coedge bottom = body.ring(0, 0, -half(), main);
            List<Loop> wall = new ArrayList<>(List.of(loop(top), loop(bottom.reversed())));
            for (int side = -1; side <= 1; side += 2) {
                Frame mouth = Frame.of(
                        pose.toWorld(side * half(), offset, 0), pose.x().times(side), pose.y());
                int vertex = body.vertex(side * half(), offset + cross, 0);
                Coedge rim = body.edge(new Circle(mouth, cross), vertex, vertex);
                Loop meeting = meetingLoop(body, side);
                Loop anticlockwise = side > 0 ? meeting : meeting.reversed();
                body.face(new Cylinder(mouth, cross), false, loop(rim), anticlockwise.reversed());
                wall.add(anticlockwise);
                addSide(body, Vec3.X.times(side), loop(rim.reversed()));
                addSide(body, Vec3.Y.times(side));
                addSide(body, Vec3.Z.times(side), side > 0 ? loop(top.reversed()) : loop(bottom));
            }
            return body.face(new Cylinder(pose, main), false, wall.toArray(Loop[]::new));
        }

        private void addSide(Bodies body, Vec3 normal, Loop... holes) {
            Vec3 centre = normal.times(half());
            Vec3 a = new Vec3(centre.z(), centre.x(), centre.y());
            Vec3 b = normal.cross(a);
            List<Loop> loops = new ArrayList<>(List.of(holes));
            loops.add(
                    0,
                    body.polygon(
                            centre.plus(a).plus(b),
                            centre.minus(a).plus(b),
                            centre.minus(a).minus(b),
                            centre.plus(a).minus(b)));
            body.face(
                    new Plane(Frame.of(pose.toWorld(centre), pose.direction(normal.x(), normal.y(), normal.z()))),
                    true,
                    loops.toArray(Loop[]::new));
        }

        private Loop meetingLoop(Bodies body, int side) {
            BSplineCurve curve = meetingCurve(side);
            TreeSet<Integer> breaks = new TreeSet<>(List.of(0, SPANS / 2));
            random.ints(random.nextInt(3), 0, SPANS).forEach(breaks::add);
            List<Integer> vertices = breaks.stream()
                    .map(at -> meeting(side, 2 * Math.PI * at / SPANS))
                    .map(point -> body.vertex(point.x(), point.y(), point.z()))
                    .toList();
            List<Coedge> coedges = new ArrayList<>();
            for (int i = 0; i < vertices.size(); i++) {
                if (random.nextInt(4) == 0) {
                    coedges.add(body.edge(curve, vertices.get(i), vertices.get(i)));
                }
                coedges.add(body.edge(curve, vertices.get(i), vertices.get((i + 1) % vertices.size())));
            }
            return Loop.of(coedges);
        }

        /** Cubic spans that take their tangents from within, since the curve has corners where the bores touch. */
        private BSplineCurve meetingCurve(int side) {
            double span = 2 * Math.PI / SPANS;
            double step = 1e-3 * span;
            List<Vec3> points = new ArrayList<>(List.of(meeting(side, 0)));
            double[] knots = new double[3 * SPANS + 5];
            for (int i = 0; i < SPANS; i++) {
                Vec3 from = meeting(side, i * span);
                Vec3 to = meeting(side, (i + 1) * span);
                points.add(from.plus(meeting(side, i * span + step).minus(from), span / step / 3));
                points.add(to.plus(meeting(side, (i + 1) * span - step).minus(to), span / step / 3));
                points.add(to);
            }
            for (int i = 4; i < knots.length; i++) {
                knots[i] = Math.min(SPANS, (i - 1) / 3);
            }
            return new BSplineCurve(
                    new Knots(3, knots), points.stream().map(pose::toWorld).toList(), null);
        }

        private Vec3 meeting(int side, double angle) {
            double y = offset + cross * Math.cos(angle);
            return new Vec3(side * Math.sqrt(Math.max(0, main * main - y * y)), y, cross * Math.sin(angle));
        }
    }
}
