package io.swarf.analysis.cut;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The convex parts of a plane within which a prism's section is sought. */
final class SearchAreas {
    private SearchAreas() {}

    /** The stock seen along a frame's z, with a margin round it. */
    static Region ofStock(CutStock work, Frame frame, double margin) {
        Stock stock = work.aag.stock();
        if (stock.shape() == Stock.Shape.BAR && work.solid.tolerance().parallel(frame.z(), stock.axis(2))) {
            Vec3 centre = frame.toLocal(stock.frame().origin());
            return Region.of(Contour.circle(new Point2(centre.x(), centre.y()), stock.size(0) / 2 + margin));
        }
        return within(work, frame, Interval.ALL, Interval.ALL, margin);
    }

    /** A rectangle, less what lies more than a margin beyond those of the stock's sides that run along z. */
    static Region within(CutStock work, Frame frame, Interval xs, Interval ys, double margin) {
        Stock stock = work.aag.stock();
        Interval x = xs.intersection(
                stock.extent(frame.x()).shifted(-frame.origin().dot(frame.x())).grown(margin));
        Interval y = ys.intersection(
                stock.extent(frame.y()).shifted(-frame.origin().dot(frame.y())).grown(margin));
        double fit = work.shadows.fit();
        Region window = x.length() > fit && y.length() > fit ? Region.of(Contour.rectangle(x, y)) : Region.EMPTY;
        for (int side = stock.shape() == Stock.Shape.BAR ? 4 : 0; side < Stock.ROUND_SIDE; side++) {
            Vec3 inward = stock.normal(side).negated();
            if (work.solid.tolerance().perpendicular(inward, frame.z())) {
                double level = stock.extent(inward).min() - frame.origin().dot(inward) - margin;
                window = clipped(window, new Point2(inward.dot(frame.x()), inward.dot(frame.y())), level, fit);
            }
        }
        return window;
    }

    /** What lies of a convex window at or beyond a level along a unit normal. */
    static Region clipped(Region window, Point2 normal, double level, double tolerance) {
        if (window.isEmpty() || window.extent(normal).min() >= level - tolerance) {
            return window;
        }
        List<Span> kept = new ArrayList<>();
        for (Span span : window.spans()) {
            List<Double> shares = new ArrayList<>(List.of(0.0, 1.0));
            if (span.isArc()) {
                double off = Math.acos((level - span.centre().dot(normal)) / span.radius());
                Collections.addAll(
                        shares,
                        span.shareTowards(Point2.polar(normal.angle() + off)),
                        span.shareTowards(Point2.polar(normal.angle() - off)));
            } else {
                shares.add((level - span.start().dot(normal))
                        / span.end().minus(span.start()).dot(normal));
            }
            shares.removeIf(share -> !(share >= 0 && share <= 1));
            Collections.sort(shares);
            for (int i = 1; i < shares.size(); i++) {
                if (span.pointAt((shares.get(i - 1) + shares.get(i)) / 2).dot(normal) > level) {
                    kept.add(span.part(shares.get(i - 1), shares.get(i)));
                }
            }
        }
        Contour contour = Contour.joining(kept, tolerance);
        return contour.area() > tolerance * contour.length() ? Region.of(contour) : Region.EMPTY;
    }
}
