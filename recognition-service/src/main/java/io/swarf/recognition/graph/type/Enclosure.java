package io.swarf.recognition.graph.type;

import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.plane.ArcFit;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.shape.ContourShape;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A closed ring of walls: a {@code POCKET} where it has a floor, else a {@code TRIANGULAR_HOLE}, a {@code
 * MULTI_FACET_HOLE} or a {@code CUTOUT}.
 */
public final class Enclosure implements SectionType {
    private static final List<Pattern> PATTERNS = List.of(Pattern.ANY_RING);

    /** The name of a ring of walls with no floor. */
    public static Proposal passage(ContourShape shape) {
        if (shape.sides() == 0 || shape.cornerRadius() > 0) {
            return new Proposal(FeatureType.CUTOUT, "cutout", "A closed ring of walls with no floor");
        }
        return new Proposal(
                shape.sides() == 3 ? FeatureType.TRIANGULAR_HOLE : FeatureType.MULTI_FACET_HOLE,
                "passage",
                "A closed ring of flat walls with no floor");
    }

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(SweptVolume cut, List<Side> sides) {
        boolean free = sides.stream().anyMatch(side -> side.kind() == Side.Kind.FREE);
        if ((sides.size() == 1 && sides.get(0).isArc())
                || (sides.size() < 3 && sides.stream().allMatch(Side::isFlat))) {
            return null;
        }
        Contour contour = contour(cut);
        // A ring whose walls lie on each other encloses nothing.
        if (!(contour.area() > cut.sweep().slack() * contour.length() / 2)) {
            return null;
        }
        ContourShape shape = ContourShape.of(contour, cut.sweep().tolerance());
        boolean plain = shape.isPlain() && !free;
        // Walls that meet only when extended are no evidence of an irregular shape.
        if (!plain && cut.section().bridged() && !cut.isBlind()) {
            return null;
        }
        // Only a flat's loop gives a free wall's true course, so that reading goes first where there is one.
        double doubt = plain
                ? Fit.PLAIN
                : cut.section().bridged() ? Cost.ASSUMED : free ? Cost.IRREGULAR + Cost.SLIGHT : Cost.UNUSUAL;
        return new Fit(doubt, () -> measure(cut, shape, free));
    }

    private static Proposal measure(SweptVolume cut, ContourShape shape, boolean free) {
        Proposal proposal = cut.isBlind()
                ? new Proposal(FeatureType.POCKET, "pocket", "A floor inside a closed ring of walls")
                : passage(shape);
        if (free) {
            double first = cut.widthAlong(shape.along());
            double second = cut.widthAlong(shape.along().left());
            proposal = cut.isBlind()
                    ? proposal
                    : new Proposal(FeatureType.CUTOUT, "cutout", "A closed ring of walls with no floor");
            proposal.profile(ContourShape.GENERAL)
                    .size(Dimension.LENGTH, Math.max(first, second))
                    .size(Dimension.WIDTH, Math.min(first, second));
        } else {
            shape.describe(proposal, 0);
        }
        Interval along = cut.alongSweep();
        return proposal.size(Dimension.DEPTH, along.length()).mouth(cut.at(shape.centre(), along.max()), cut.up());
    }

    /** The walls in their order, with flats extended to the corners that other cuts took. */
    private static Contour contour(SweptVolume cut) {
        List<Side> walls = cut.section().walls();
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < walls.size(); i++) {
            Side wall = walls.get(i);
            if (wall.isArc()) {
                spans.addAll(Span.arcs(wall.centre(), wall.radius(), wall.startAngle(), wall.span()));
            } else if (wall.isFlat()) {
                spans.add(Span.line(
                        joint(walls.get((i + walls.size() - 1) % walls.size()), wall, false),
                        joint(wall, walls.get((i + 1) % walls.size()), true)));
            } else {
                spans.addAll(ArcFit.of(wall.points(), cut.sweep().slack()));
            }
        }
        return Contour.joining(spans, cut.sweep().slack());
    }

    /** Where a flat, which is the first or the second of two walls, meets the other. */
    private static Point2 joint(Side first, Side second, boolean flatIsFirst) {
        if (Math.abs(first.exit().cross(second.entry())) < ContourShape.TANGENT) {
            return flatIsFirst ? second.start() : second.isFlat() && first.isFlat() ? second.start() : first.end();
        }
        return first.isFlat() && second.isFlat()
                ? first.cornerWith(second)
                : flatIsFirst ? first.end() : second.start();
    }
}
