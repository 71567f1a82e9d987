package io.swarf.recognition.graph.type;

import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Section;
import io.swarf.recognition.graph.section.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Matches a cut against every type of swept cut. To add a type, write its {@link SectionType} and list it here.
 *
 * <p>The types that match a wall graph are remembered.
 */
public final class SectionTypes {
    private static final List<SectionType> TYPES = List.of(
            new FlatFloorSlot(),
            new TeeSlot(),
            new VeeSlot(),
            new CurvedSlot(),
            new SquareStep(),
            new ObliqueStep(),
            new CornerStep(),
            new EdgeChamfer(),
            new Enclosure());

    /** No pattern has more walls, and the limit bounds what is remembered. */
    private static final int MOST_WALLS = 7;

    private static final Map<String, List<Match>> MATCHES = new ConcurrentHashMap<>();

    private record Match(SectionType type, List<Integer> order) {}

    private SectionTypes() {}

    /** Whether any type has this section's wall graph: a quick test before the volume is built. */
    public static boolean hasPatternFor(Section section) {
        return section.closed() || !matchesOf(section).isEmpty();
    }

    public static List<Fit> fits(SweptVolume cut) {
        Section section = cut.section();
        List<Fit> fits = new ArrayList<>();
        if (section.closed()) {
            for (SectionType type : TYPES) {
                for (Pattern pattern : type.patterns()) {
                    if (pattern.isAnyRing()) {
                        add(type, cut, section.sides(), fits);
                    }
                }
            }
        } else {
            for (Match match : matchesOf(section)) {
                List<Side> sides = new ArrayList<>();
                for (int index : match.order()) {
                    sides.add(section.sides().get(index));
                }
                add(match.type(), cut, sides, fits);
            }
        }
        return fits;
    }

    private static void add(SectionType type, SweptVolume cut, List<Side> sides, List<Fit> fits) {
        Fit fit = type.fit(cut, sides);
        if (fit != null) {
            fits.add(fit);
        }
    }

    private static List<Match> matchesOf(Section section) {
        return section.sides().size() > MOST_WALLS
                ? List.of()
                : MATCHES.computeIfAbsent(Pattern.of(section).text(), SectionTypes::matches);
    }

    private static List<Match> matches(String found) {
        List<Match> matches = new ArrayList<>();
        for (SectionType type : TYPES) {
            for (Pattern pattern : type.patterns()) {
                List<Integer> order = pattern.mapOnto(new Pattern(found));
                if (!order.isEmpty()) {
                    matches.add(new Match(type, order));
                }
            }
        }
        return matches;
    }
}
