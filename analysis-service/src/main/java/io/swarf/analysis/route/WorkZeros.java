package io.swarf.analysis.route;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.Datum;
import io.swarf.schema.SheetResult;
import io.swarf.schema.StepHole;
import io.swarf.schema.WorkZero;
import io.swarf.schema.type.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Places the zero of a step: on datums that exist by then, else on the top of the part at a corner or on its axis. */
final class WorkZeros {
    private final Work work;
    private final ChosenFeatures chosen;
    private final Stock tight;

    WorkZeros(Work work) {
        this.work = work;
        chosen = work.chosen();
        tight = work.blank().tight();
    }

    /** On the blank's own corner or end, for the saw. */
    WorkZero onBlank() {
        Stock blank = work.blank().placed();
        boolean bar = blank.shape() == Stock.Shape.BAR;
        Vec3 origin =
                blank.frame().toWorld(bar ? 0 : -blank.size(0) / 2, bar ? 0 : -blank.size(1) / 2, blank.size(2) / 2);
        return zero(
                (bar ? axes(blank.axis(2)) : blank.frame()).movedTo(origin),
                bar ? "the centre of the blank's end" : "the blank's top corner");
    }

    /** For a lathe, whose z runs out of the chuck. */
    WorkZero onEnd(Vec3 direction) {
        return zero(axes(direction).movedTo(endOfAxis(direction)), "on the axis, at the finished end");
    }

    /** For a rotary axis along x, with z towards the spindle in its first position. */
    WorkZero onRotaryAxis(Vec3 axis, Vec3 direction) {
        return zero(Frame.of(endOfAxis(axis), direction, axis), "on the rotary axis, which is X, at the part's end");
    }

    /** The origin of the flat pattern. */
    WorkZero onPattern(SheetResult sheet, Vec3 normal) {
        if (sheet.getOrigin().isEmpty()) {
            return onTop(normal, datum -> false);
        }
        Frame frame =
                Frame.of(Vectors.of(sheet.getOrigin()), Vectors.of(sheet.getAxis()), Vectors.of(sheet.getXAxis()));
        return zero(frame, "the origin of the flat pattern");
    }

    /** For a mill; {@code made} tells the datums that can be picked up. */
    WorkZero onTop(Vec3 direction, Predicate<Datum> made) {
        Frame frame = axes(direction);
        boolean round =
                tight.shape() == Stock.Shape.BAR && chosen.solid().tolerance().parallel(direction, tight.axis(2));
        List<Vec3> axes = List.of(frame.x(), frame.y(), frame.z());
        double[] at = new double[3];
        String[] on = new String[3];
        for (int i = 0; i < 3; i++) {
            at[i] = tight.extent(axes.get(i)).at(i == 2 ? 1 : round ? 0.5 : 0);
        }
        for (Datum datum : work.result().getDatums()) {
            List<Integer> faces = chosen.facesWithIds(datum.getFaces());
            for (int i = 0; i < 3 && !faces.isEmpty() && datum.getTargets().isEmpty() && made.test(datum); i++) {
                double place = place(faces, axes.get(i), direction);
                if (on[i] == null && !Double.isNaN(place)) {
                    at[i] = place;
                    on[i] = "on datum " + datum.getLabel();
                }
            }
        }
        String side = round ? "on the axis" : "on the part's minus side";
        String x = Objects.requireNonNullElse(on[0], side);
        String y = Objects.requireNonNullElse(on[1], side);
        String plan = x.equals(y) ? "X and Y " + x : "X " + x + ", Y " + y;
        String description = plan + ", Z " + Objects.requireNonNullElse(on[2], "on its finished top");
        return zero(frame.movedTo(frame.direction(at[0], at[1], at[2])), description);
    }

    /** A hole as a step's coordinates give it, entered from a direction. */
    static StepHole row(WorkZero zero, Task task) {
        Frame frame = Frame.of(Vectors.of(zero.getOrigin()), Vectors.of(zero.getAxis()), Vectors.of(zero.getXAxis()));
        ChosenFeature hole = task.feature();
        Vec3 axis = hole.candidate().axis();
        double depth = task.size(Dimension.DEPTH);
        Vec3 mouth = hole.candidate().origin().plus(axis, axis.dot(task.direction()) < 0 ? -depth : 0);
        return new StepHole(
                hole.id(),
                micrometres(frame.toLocal(mouth)),
                micrometres(frame.directionToLocal(task.direction())),
                Figures.rounded(Drilling.leastDiameter(hole)),
                Figures.rounded(depth),
                task.work().chosen().isThrough(hole));
    }

    /** The frame was rounded when it was published, which must not show as 19.999999998. */
    private static List<Double> micrometres(Vec3 vector) {
        List<Double> rounded = new ArrayList<>(Vectors.list(vector));
        rounded.replaceAll(value -> Math.rint(value * 1e6) / 1e6 + 0.0);
        return rounded;
    }

    /** Where along an axis a datum lies: a flat across it, or a bore or pin along the spindle. NaN if it does not say. */
    private double place(List<Integer> faces, Vec3 axis, Vec3 spindle) {
        double first = place(faces.get(0), axis, spindle);
        for (int face : faces) {
            if (!(Math.abs(place(face, axis, spindle) - first) <= chosen.aag().flatness())) {
                return Double.NaN;
            }
        }
        return first;
    }

    private double place(int face, Vec3 axis, Vec3 spindle) {
        if (chosen.looksAlong(face, axis) || chosen.looksAlong(face, axis.negated())) {
            return chosen.cornerOf(face).dot(axis);
        }
        return chosen.solid().face(face).surface() instanceof Cylinder cylinder
                        && chosen.solid().tolerance().parallel(cylinder.frame().z(), spindle)
                        && !chosen.solid().tolerance().parallel(axis, spindle)
                ? cylinder.frame().origin().dot(axis)
                : Double.NaN;
    }

    /** On a bar that no flat turns, X points at a hole off the axis, and else as near as can be to one of the file's axes. */
    private Frame axes(Vec3 direction) {
        Frame square = chosen.frameAlong(direction);
        Tolerance tolerance = chosen.solid().tolerance();
        if (tight.shape() != Stock.Shape.BAR || !tolerance.parallel(direction, tight.axis(2))) {
            return square;
        }
        for (Node node : chosen.aag().nodes()) {
            if (node.isPlanar() && tolerance.parallel(node.planeNormal(), square.x())) {
                return square;
            }
        }
        Vec3 wanted = tight.axis(2).anyPerpendicular();
        Vec3 best = null;
        for (ChosenFeature feature : chosen.all()) {
            Vec3 radial =
                    feature.candidate().origin().minus(tight.frame().origin()).across(direction);
            if (feature.isHole()
                    && radial.length() > chosen.aag().flatness()
                    && (best == null || radial.unit().dot(wanted) > best.dot(wanted))) {
                best = radial.unit();
            }
        }
        return Frame.of(Vec3.ZERO, direction, best == null ? wanted : best);
    }

    private Vec3 endOfAxis(Vec3 direction) {
        Line axis = chosen.aag().process().axis();
        Vec3 centre = axis != null && chosen.aag().process().type().isTurned()
                ? axis.origin()
                : tight.frame().origin();
        return centre.plus(direction, chosen.solid().extent(direction).max() - centre.dot(direction));
    }

    private static WorkZero zero(Frame frame, String description) {
        return new WorkZero(
                Vectors.list(frame.origin()), Vectors.list(frame.z()), Vectors.list(frame.x()), description);
    }
}
