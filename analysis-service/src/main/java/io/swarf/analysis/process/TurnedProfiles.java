package io.swarf.analysis.process;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.cut.RevolvedCut;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Overlay;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.TurnedProfile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a lathe leaves of the bar: its half section, less every cut that is a whole turn about the turning axis and
 * that opens to the outside, by itself or through others. Since no
 * cut enters the part, the profile holds it, and what is milled afterwards lies within the profile.
 */
public final class TurnedProfiles {
    private TurnedProfiles() {}

    /** For features that have their cuts; null for a body that is not turned. */
    public static @Nullable TurnedProfile of(ChosenFeatures chosen) {
        Aag aag = chosen.aag();
        Line axis = aag.process().axis();
        if (!aag.process().type().isTurned() || axis == null) {
            return null;
        }
        Vec3 along = axis.direction();
        Interval heights = aag.solid().extent(along);
        Vec3 origin = axis.origin().plus(along, heights.max() - axis.origin().dot(along));
        double tolerance = 10 * aag.solid().tolerance().linear();
        Region bar =
                Region.of(Contour.rectangle(new Interval(0, radius(aag, axis)), new Interval(-heights.length(), 0)));
        Overlay overlay = new Overlay(tolerance).add(bar.spans());
        List<Region> turned = new ArrayList<>();
        List<String> features = new ArrayList<>();
        for (ChosenFeature feature : chosen.all()) {
            int before = turned.size();
            for (Cut cut : feature.cuts()) {
                if (cut instanceof RevolvedCut round
                        && round.isWhole()
                        && aag.solid().tolerance().parallel(cut.frame().z(), along)
                        && axis.distance(cut.frame().origin()) <= tolerance) {
                    double base = cut.frame().origin().heightAbove(origin, along);
                    double sense = Math.signum(cut.frame().z().dot(along));
                    turned.add(cut.region().moved(point -> new Point2(point.x(), base + sense * point.y())));
                    overlay.add(turned.get(turned.size() - 1).spans());
                }
            }
            if (turned.size() > before) {
                features.add(feature.id());
            }
        }
        List<Region> reached = overlay.select(point -> bar.contains(point) && isInAny(turned, point)).stream()
                .filter(air -> air.xs().max() >= bar.xs().max() - tolerance
                        || air.ys().max() >= -tolerance
                        || air.ys().min() <= bar.ys().min() + tolerance)
                .toList();
        Overlay rest = new Overlay(tolerance).add(bar.spans());
        reached.forEach(air -> rest.add(air.spans()));
        // A piece without any of the body in it is a ring of bar that falls away.
        Region profile = Region.together(rest.select(point -> bar.contains(point) && !isInAny(reached, point)).stream()
                .filter(piece -> holdsAnyFace(aag, piece, new Line(origin, along), tolerance))
                .toList());
        if (profile.isEmpty()) {
            return null;
        }
        return new TurnedProfile(
                Vectors.list(origin),
                Vectors.list(along),
                profile.contours().stream().map(Contour::vertices).toList(),
                Figures.rounded(2 * profile.xs().max()),
                Figures.rounded(heights.length()),
                2 * Math.PI * profile.moment(),
                features);
    }

    private static boolean isInAny(List<Region> regions, Point2 point) {
        return regions.stream().anyMatch(region -> region.contains(point));
    }

    private static boolean holdsAnyFace(Aag aag, Region piece, Line axis, double tolerance) {
        return aag.nodes().stream()
                .map(node -> aag.samples().of(node).get(0))
                .map(sample -> sample.point().plus(sample.normal(), -tolerance))
                .anyMatch(point ->
                        piece.contains(axis.distance(point), point.heightAbove(axis.origin(), axis.direction())));
    }

    /** The stock's if that is a bar on the axis; else what its corners swing. */
    private static double radius(Aag aag, Line axis) {
        Stock stock = aag.stock();
        if (stock.shape() == Stock.Shape.BAR && aag.solid().tolerance().parallel(stock.axis(2), axis.direction())) {
            return stock.size(0) / 2 + axis.distance(stock.frame().origin());
        }
        return PrismCut.of(stock).wireFrame(0).stream()
                .mapToDouble(axis::distance)
                .max()
                .orElseThrow();
    }
}
