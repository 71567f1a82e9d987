package io.swarf.recognition.graph.section;

import io.swarf.kernel.plane.Point2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Rebuilds a convex section from pieces of wall, whatever other cuts did to their adjacency.
 *
 * <p>Around a convex region the walls' directions turn one way, so sorting by direction gives their order. Pieces on
 * one surface are joined, and neighbours are extended to their corner. Where that corner does not exist or lies outside
 * the stock, the section is open.
 */
public final class ConvexOrder {
    /** A closed ring of no more sides than this may as well be a slot whose mouth lies below the stock's surface. */
    private static final int SLOT_SIDES = 3;

    private ConvexOrder() {}

    /** Whether all of {@code others} lies in front of all of {@code walls}. */
    public static boolean inFront(List<Side> walls, List<Side> others, double slack) {
        for (Side wall : walls) {
            if (wall.kind() == Side.Kind.FREE) {
                return false;
            }
            for (Side other : others) {
                if (other.surface() != wall.surface() && !inFront(wall, other, slack)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether no point lies behind one of the flat walls. */
    public static boolean pointsInFront(List<Side> walls, List<Point2> points, double slack) {
        for (Side wall : walls) {
            for (int i = 0; i < points.size() && wall.isFlat(); i++) {
                if (wall.heightOf(points.get(i)) < -slack) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean inFront(Side wall, Side other, double slack) {
        List<Point2> points = other.points();
        if (!wall.isArc()) {
            for (int i = 0; i < points.size(); i++) {
                if (Side.leftOf(wall.start(), wall.entry(), points.get(i)) < -slack) {
                    return false;
                }
            }
            return true;
        }
        Point2 normal = wall.normal();
        double level = wall.centre().dot(normal) - wall.radius();
        for (int i = 0; i < points.size(); i++) {
            Point2 point = points.get(i);
            if (point.dot(normal) < level - slack
                    || Side.leftOf(wall.start(), wall.entry(), point) < -slack
                    || Side.leftOf(wall.end(), wall.exit(), point) < -slack) {
                return false;
            }
        }
        return true;
    }

    /** The sections that walls in front of each other can form: none where they leave more than one side open. */
    public static List<Section> sections(List<Side> pieces, Sweep sweep) {
        List<Side> ring = ordered(pieces, sweep);
        int count = ring.size();
        if (count == 1) {
            return List.of(
                    Section.of(ring, ring.get(0).span() > Side.TURN - Corner.TANGENT_ANGLE, true, sweep.slack()));
        }
        List<Side> hexagon = RegularHexagon.complete(ring, sweep);
        if (!hexagon.isEmpty()) {
            return List.of(Section.of(hexagon, true, true, sweep.slack()));
        }
        int open = -1;
        for (int i = 0; i < count; i++) {
            if (isOpen(ring.get(i), ring.get((i + 1) % count), sweep)) {
                if (open >= 0) {
                    return List.of();
                }
                open = i;
            }
        }
        if (open >= 0) {
            return List.of(chainAfter(open, ring, sweep));
        }
        List<Section> sections = new ArrayList<>();
        Section closed = Section.of(restoreTangents(ring, true, sweep), true, true, sweep.slack());
        sections.add(closed);
        for (int i = 0; i < count && closed.sides().size() <= SLOT_SIDES; i++) {
            if (ring.get(i).end().distance(ring.get((i + 1) % count).start()) > sweep.slack()) {
                sections.add(chainAfter(i, ring, sweep));
            }
        }
        return sections;
    }

    /** The pieces by direction, those in a row on one surface joined. */
    public static List<Side> ordered(List<Side> pieces, Sweep sweep) {
        if (pieces.size() == 1) {
            return pieces;
        }
        List<Side> sorted = new ArrayList<>(pieces);
        // A flat goes before the arc that starts in its direction.
        sorted.sort(Comparator.comparingDouble(
                side -> Side.wrap(side.entry().angle() + (side.isArc() ? Corner.TANGENT_ANGLE : 0))));
        int first = afterWidestGap(sorted);
        List<Side> ring = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            Side piece = sorted.get((first + i) % sorted.size());
            int last = ring.size() - 1;
            if (last >= 0 && ring.get(last).surface() == piece.surface()) {
                ring.set(last, ring.get(last).joinedWith(piece, sweep.angular()));
            } else {
                ring.add(piece);
            }
        }
        return ring;
    }

    /** Where to start so that no run of pieces on one surface is cut in two. */
    private static int afterWidestGap(List<Side> sorted) {
        int best = 0;
        double widest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < sorted.size(); i++) {
            Side before = sorted.get((i + sorted.size() - 1) % sorted.size());
            if (before.surface() != sorted.get(i).surface()) {
                return i;
            }
            double gap =
                    Side.wrap(sorted.get(i).entry().angle() - before.entry().angle()) - before.span();
            if (gap > widest) {
                widest = gap;
                best = i;
            }
        }
        return best;
    }

    private static double turn(Side side, Side next) {
        return Side.wrap(side.exit().turnTo(next.entry()) + Corner.TANGENT_ANGLE) - Corner.TANGENT_ANGLE;
    }

    private static boolean isOpen(Side side, Side next, Sweep sweep) {
        if (side.end().distance(next.start()) <= sweep.slack()) {
            return false;
        }
        double turn = turn(side, next);
        if (turn > Math.PI - Corner.TANGENT_ANGLE) {
            return true;
        }
        return turn > Corner.TANGENT_ANGLE && !sweep.stock().holds(side.cornerWith(next), sweep.slack());
    }

    private static Section chainAfter(int gap, List<Side> ring, Sweep sweep) {
        List<Side> chain = new ArrayList<>(ring.subList(gap + 1, ring.size()));
        chain.addAll(ring.subList(0, gap + 1));
        return Section.of(restoreTangents(chain, false, sweep), false, true, sweep.slack());
    }

    /** Continues each arc to the flats that touch its circle. */
    private static List<Side> restoreTangents(List<Side> walls, boolean closed, Sweep sweep) {
        List<Side> restored = new ArrayList<>(walls);
        int count = walls.size();
        for (int i = 0; i < count; i++) {
            Side arc = walls.get(i);
            if (arc.isArc()) {
                Side before = walls.get((i + count - 1) % count);
                Side after = walls.get((i + 1) % count);
                double back = (closed || i > 0) && touches(before, arc, sweep) ? turn(before, arc) : 0;
                double on = (closed || i < count - 1) && touches(after, arc, sweep) ? turn(arc, after) : 0;
                if (back + on > sweep.angular()) {
                    restored.set(
                            i,
                            Side.arc(
                                    arc.surface(),
                                    arc.centre(),
                                    arc.radius(),
                                    arc.startAngle() - back,
                                    arc.span() + back + on));
                }
            }
        }
        return restored;
    }

    private static boolean touches(Side flat, Side arc, Sweep sweep) {
        return flat.isFlat() && Math.abs(flat.heightOf(arc.centre()) - arc.radius()) <= sweep.slack();
    }
}
