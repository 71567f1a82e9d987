package io.swarf.recognition.graph.type;

import io.swarf.recognition.graph.section.Section;
import io.swarf.recognition.graph.section.Side;
import java.util.List;

/** The public name of a closed section's shape. Corner radii do not change it. */
enum RingProfile {
    TRIANGULAR,
    RECTANGULAR,
    HEXAGONAL,
    POLYGONAL,
    OBROUND,
    GENERAL;

    private static final Pattern TRIANGLE = new Pattern("FvFvFv");
    private static final Pattern QUADRANGLE = new Pattern("FvFvFvFv");
    private static final Pattern HEXAGON = new Pattern("FvFvFvFvFvFv");
    private static final Pattern ROUND_ENDED = new Pattern("F~A~F~A~");

    static RingProfile of(Section section, double angular) {
        List<Side> sides = section.sides();
        Pattern found = Pattern.of(section);
        if (!TRIANGLE.mapOnto(found).isEmpty()) {
            return TRIANGULAR;
        }
        if (!QUADRANGLE.mapOnto(found).isEmpty() && isEquiangular(sides, angular)) {
            return RECTANGULAR;
        }
        if (!HEXAGON.mapOnto(found).isEmpty() && isEquiangular(sides, angular)) {
            return HEXAGONAL;
        }
        List<Integer> order = ROUND_ENDED.mapOnto(found);
        if (!order.isEmpty()
                && Math.abs(sides.get(order.get(0))
                                .entry()
                                .cross(sides.get(order.get(2)).entry()))
                        <= 2 * angular) {
            return OBROUND;
        }
        for (Side side : sides) {
            if (!side.isFlat()) {
                return GENERAL;
            }
        }
        return POLYGONAL;
    }

    private static boolean isEquiangular(List<Side> sides, double angular) {
        for (int i = 0; i < sides.size(); i++) {
            if (Math.abs(sides.get(i)
                                    .exit()
                                    .turnTo(sides.get((i + 1) % sides.size()).entry())
                            - 2 * Math.PI / sides.size())
                    > 2 * angular) {
                return false;
            }
        }
        return true;
    }
}
