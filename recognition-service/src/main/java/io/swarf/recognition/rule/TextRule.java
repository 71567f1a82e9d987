package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.Footprint;
import io.swarf.recognition.shape.Rim;
import io.swarf.recognition.shape.Ties;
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
    public void apply(Survey survey) {
        List<Node> bases = new ArrayList<>();
        for (Node base : survey.aag.nodes()) {
            if (survey.aag.arcsOf(base).size() >= 4 * FEWEST_LETTERS && Rim.mayHaveSeveral(survey.solid, base)) {
                bases.add(base);
            }
        }
        // Small faces go first, or the floor of a sunk name plate would pass for a letter with many counters.
        bases.sort(Comparator.comparingLong(base -> Ties.rank(base.area())));
        for (Node base : bases) {
            List<Rim> rims = Rim.of(survey.aag, base);
            if (rims.size() <= FEWEST_LETTERS) {
                continue;
            }
            List<Glyph> glyphs = new ArrayList<>();
            for (Rim rim : rims) {
                Glyph glyph = rim.area() <= 0 && !isRound(survey, rim) ? Glyph.within(survey, rim) : null;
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
                    propose(survey, base, glyphs.subList(from, to));
                }
            }
        }
    }

    private static boolean isRound(Survey survey, Rim rim) {
        Band band = survey.bandOf(survey.aag.across(rim.arcs().get(0), rim.node()));
        return band != null && band.cover().isFull();
    }

    private static void propose(Survey survey, Node base, List<Glyph> glyphs) {
        Map<Glyph, Vec3> letters = new LinkedHashMap<>();
        Interval areas = Interval.EMPTY;
        for (Glyph glyph : glyphs) {
            if (glyph.isLetter(survey)) {
                letters.put(glyph, Orbit.centre(survey, glyph.floor()));
                areas = areas.including(glyph.floor().area());
            }
        }
        if (letters.size() < FEWEST_LETTERS || areas.length() <= SAME * areas.max()) {
            return;
        }
        double depth = glyphs.get(0).depth();
        Proposal text = new Proposal(
                "TEXT",
                "lettering",
                depth > 0
                        ? "Thin strokes of one depth, engraved in a face."
                        : "Thin strokes of one height, raised from a face.");
        int count = 0;
        double area = 0;
        for (Glyph glyph : glyphs) {
            if (isBesideLetter(glyph, Orbit.centre(survey, glyph.floor()), letters)) {
                text.nodes(List.of(glyph.floor())).nodes(glyph.walls()).nodes(glyph.counters());
                area += glyph.floor().area();
                count++;
            }
        }
        if (count < FEWEST_LETTERS) {
            return;
        }
        Vec3 up = base.isPlanar()
                ? base.planeNormal()
                : survey.normalOn(glyphs.get(glyphs.size() / 2).floor());
        Footprint footprint = Footprint.of(survey.solid, text.nodes(), up);
        text.profile("GENERAL")
                .at(footprint.centre(), up)
                .size("length", footprint.length())
                .size("width", footprint.width())
                .size(depth > 0 ? "depth" : "height", Math.abs(depth))
                .size("characters", count)
                .removing(Math.max(0, depth) * area)
                .from(up);
        survey.propose(text, Strength.CERTAIN);
    }

    private static boolean isBesideLetter(Glyph glyph, Vec3 centre, Map<Glyph, Vec3> letters) {
        for (Map.Entry<Glyph, Vec3> letter : letters.entrySet()) {
            double perimeter = letter.getKey().perimeter();
            if (!letter.getKey().floor().equals(glyph.floor())
                    && (letters.containsKey(glyph) || glyph.perimeter() <= perimeter)
                    && centre.distance(letter.getValue()) <= SPACING * Math.max(perimeter, glyph.perimeter())) {
                return true;
            }
        }
        return false;
    }
}
