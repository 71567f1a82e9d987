package io.swarf.recognition.graph.type;

import io.swarf.recognition.graph.section.Joint;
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

    static RingProfile of(Section section, double angular) {
        List<Side> sides = section.sides();
        int count = sides.size();
        int flats = 0;
        int halfTurns = 0;
        boolean equiangular = true;
        boolean smooth = true;
        for (int i = 0; i < count; i++) {
            Side side = sides.get(i);
            flats += side.isFlat() ? 1 : 0;
            halfTurns += side.isArc() && Math.abs(side.span() - Math.PI) < Math.toRadians(1) ? 1 : 0;
            smooth &= section.joint(i) == Joint.TANGENT;
            equiangular &=
                    Math.abs(side.exit().turnTo(sides.get((i + 1) % count).entry()) - 2 * Math.PI / count)
                            <= 2 * angular;
        }
        if (flats < count) {
            return count == 4 && flats == 2 && halfTurns == 2 && smooth ? OBROUND : GENERAL;
        }
        if (count == 3) {
            return TRIANGULAR;
        }
        return equiangular && count == 4 ? RECTANGULAR : equiangular && count == 6 ? HEXAGONAL : POLYGONAL;
    }
}
