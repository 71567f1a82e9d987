package io.swarf.recognition.graph.section;

import io.swarf.kernel.plane.Point2;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a section of any shape from walls whose ends meet. Quadratic in the walls, so it takes no more than {@link
 * #MOST_WALLS}.
 */
public final class EndLinker {
    public static final int MOST_WALLS = 2000;

    /** Vertices lie off their edges by more than surfaces lie off each other. */
    private static final double REACH_IN_SLACKS = 10;

    private EndLinker() {}

    /** The one ring around air, or the one chain, that uses every wall; null where there is none. */
    public static @Nullable Section link(List<Side> pieces, Sweep sweep) {
        if (pieces.isEmpty() || pieces.size() > MOST_WALLS) {
            return null;
        }
        double reach = REACH_IN_SLACKS * sweep.slack();
        List<Side> left = joinOverlapping(pieces, reach, sweep);
        List<Side> chain = new ArrayList<>();
        chain.add(left.remove(0));
        while (!left.isEmpty()) {
            int next = nearest(left, chain.get(chain.size() - 1).end(), true, reach);
            int previous = next < 0 ? nearest(left, chain.get(0).start(), false, reach) : -1;
            if (next >= 0) {
                chain.add(left.remove(next));
            } else if (previous >= 0) {
                chain.add(0, left.remove(previous));
            } else {
                return null;
            }
        }
        boolean closed = chain.get(chain.size() - 1).end().distance(chain.get(0).start()) <= reach;
        if (closed && new Polygon(Section.pointsOf(chain)).area() <= 0) {
            return null;
        }
        return Section.of(chain, closed, false, reach);
    }

    /** Two flats that form an outside corner, even where another cut took the corner itself. */
    public static @Nullable Section bend(List<Side> pieces, Sweep sweep) {
        for (Side piece : pieces) {
            if (!piece.isFlat()) {
                return null;
            }
        }
        List<Side> flats = ConvexOrder.ordered(pieces, sweep);
        if (flats.size() != 2) {
            return null;
        }
        int first = flats.get(0).exit().cross(flats.get(1).entry()) < 0 ? 0 : 1;
        Side side = flats.get(first);
        Side next = flats.get(1 - first);
        boolean behind = side.heightOf(next.start()) <= sweep.slack() && next.heightOf(side.end()) <= sweep.slack();
        return behind
                        && side.exit().cross(next.entry()) < -sweep.angular()
                        && sweep.stock().holds(side.cornerWith(next), -sweep.slack())
                ? Section.of(List.of(side, next), false, false, sweep.slack())
                : null;
    }

    private static int nearest(List<Side> walls, Point2 point, boolean byStart, double reach) {
        int best = -1;
        double least = reach;
        for (int i = 0; i < walls.size(); i++) {
            double distance =
                    point.distance(byStart ? walls.get(i).start() : walls.get(i).end());
            if (distance <= least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    /** Pieces of one flat wall that lie behind each other along the sweep are one side. */
    private static List<Side> joinOverlapping(List<Side> pieces, double reach, Sweep sweep) {
        List<Side> joined = new ArrayList<>();
        for (Side piece : pieces) {
            Side whole = piece;
            for (int i = joined.size() - 1; i >= 0 && piece.isFlat(); i--) {
                Side other = joined.get(i);
                if (other.surface() == piece.surface()
                        && other.start().minus(whole.end()).dot(piece.entry()) <= reach
                        && whole.start().minus(other.end()).dot(piece.entry()) <= reach) {
                    whole = whole.joinedWith(joined.remove(i), sweep.angular());
                }
            }
            joined.add(whole);
        }
        return joined;
    }
}
