package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.Footprint;
import io.swarf.recognition.shape.NodeLoop;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * {@code TEXT}: lettering that is engraved in a face or raised from it, as one feature for each face and depth.
 *
 * <p>It takes two letters of different shapes that stand close together. Dots and bars of the same depth beside them
 * belong to the text, unless they are round: those stay holes, rings and bosses.
 */
final class TextRule implements Rule {
    private static final int FEWEST_LETTERS = 2;

    /** Letters of a text are at most this share of their outline's length apart. */
    private static final double SPACING = 0.75;

    /** Depths, and the areas of like letters, agree within this share. */
    private static final double SAME = 0.02;

    /** More glyphs than this on one face are a pattern; the limit also bounds the search for neighbours. */
    private static final int MOST_GLYPHS = 2000;

    @Override
    public void apply(PartShapes part) {
        List<Node> bases = new ArrayList<>();
        for (Node base : part.aag.nodes()) {
            if (part.aag.arcsOf(base).size() >= 4 * FEWEST_LETTERS && NodeLoop.mayHaveSeveral(part.solid, base)) {
                bases.add(base);
            }
        }
        // Small faces go first, or the floor of a sunk name plate would pass for a letter with many counters.
        bases.sort(Comparator.comparingLong(base -> Ties.rank(base.area())));
        for (Node base : bases) {
            List<NodeLoop> rims = NodeLoop.of(part.aag, base);
            if (rims.size() <= FEWEST_LETTERS) {
                continue;
            }
            List<Glyph> glyphs = new ArrayList<>();
            for (NodeLoop rim : rims) {
                Glyph glyph = rim.area() <= 0 && !isRound(part, rim) ? Glyph.within(part, rim) : null;
                if (glyph != null) {
                    glyphs.add(glyph);
                }
            }
            glyphs.sort(Comparator.comparingDouble(Glyph::depth));
            for (int from = 0, to = 0; from < glyphs.size(); from = to) {
                double depth = glyphs.get(from).depth();
                while (to < glyphs.size() && glyphs.get(to).depth() - depth <= SAME * Math.abs(depth)) {
                    to++;
                }
                if (to - from >= FEWEST_LETTERS && to - from <= MOST_GLYPHS) {
                    propose(part, base, glyphs.subList(from, to));
                }
            }
        }
    }

    private static boolean isRound(PartShapes part, NodeLoop rim) {
        Band band = part.bandOf(part.aag.across(rim.arcs().get(0), rim.node()));
        return band != null && band.cover().isFull();
    }

    private static void propose(PartShapes part, Node base, List<Glyph> glyphs) {
        Map<Glyph, Vec3> letters = new LinkedHashMap<>();
        Interval areas = Interval.EMPTY;
        for (Glyph glyph : glyphs) {
            if (glyph.isLetter(part)) {
                letters.put(glyph, glyph.centre(part));
                areas = areas.including(glyph.area());
            }
        }
        if (letters.size() < FEWEST_LETTERS || areas.length() <= SAME * areas.max()) {
            return;
        }
        double depth = glyphs.get(0).depth();
        Proposal text = new Proposal(
                depth > 0 ? FeatureType.TEXT : FeatureType.RAISED_TEXT,
                "lettering",
                depth > 0
                        ? "Thin strokes of one depth, engraved in a face."
                        : "Thin strokes of one height, raised from a face.");
        int count = 0;

        for (Glyph glyph : glyphs) {
            if (isBesideLetter(glyph, glyph.centre(part), letters)) {
                text.nodes(glyph.nodes());

                count++;
            }
        }
        if (count < FEWEST_LETTERS) {
            return;
        }
        Vec3 up = base.isPlanar()
                ? base.planeNormal()
                : glyphs.get(glyphs.size() / 2).up();
        Footprint footprint = Footprint.of(part.solid, text.nodes(), up);
        text.profile("GENERAL")
                .at(footprint.centre(), up)
                .size(Dimension.LENGTH, footprint.length())
                .size(Dimension.WIDTH, footprint.width())
                .size(depth > 0 ? Dimension.DEPTH : Dimension.HEIGHT, Math.abs(depth))
                .size(Dimension.CHARACTERS, count)
                .from(up);
        part.propose(text, Cost.PROVED);
    }

    private static boolean isBesideLetter(Glyph glyph, Vec3 centre, Map<Glyph, Vec3> letters) {
        for (Map.Entry<Glyph, Vec3> letter : letters.entrySet()) {
            double perimeter = letter.getKey().perimeter();
            if (!letter.getKey().shown().get(0).equals(glyph.shown().get(0))
                    && (letters.containsKey(glyph) || glyph.perimeter() <= perimeter)
                    && centre.distance(letter.getValue()) <= SPACING * Math.max(perimeter, glyph.perimeter())) {
                return true;
            }
        }
        return false;
    }
}
