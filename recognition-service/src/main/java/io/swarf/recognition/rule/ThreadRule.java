package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.BSplineCurve;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * {@code THREAD}: faces that wind round an axis between helical edges, for at least a turn.
 *
 * <p>The axis is that of a cylinder or cone beside the flanks. Inside a bore the crest is the drilled wall and stays
 * with the hole; so does any cylinder that runs on beyond the thread.
 */
final class ThreadRule implements Rule {
    private static final int MOST_STARTS = 8;

    /** A crest or root belongs to the thread while it reaches no more than this many leads beyond it. */
    private static final double RUN_OUT = 1.5;

    /** A thread is deeper than this share of its pitch; if its edges are not, its crest or root lies inside a face. */
    private static final double LEAST_DEPTH = 0.2;

    /** A face that holds a round crest is searched on a grid this fine, which finds it to a thousandth of its radius. */
    private static final int GRID = 48;

    private static final int MOST_SEARCHED = 4;

    /** Starts are counted on this many helices, which is ample and bounds the cost. */
    private static final int COMPARED = 64;

    @Override
    public void apply(PartShapes part) {
        Map<Axis, Set<Integer>> edgesByAxis = new LinkedHashMap<>();
        for (Node flank : part.aag.nodes()) {
            if (!flank.isPlanar() && !(flank.surface() instanceof Axial)) {
                collect(part, flank, edgesByAxis);
            }
        }
        for (Map.Entry<Axis, Set<Integer>> entry : edgesByAxis.entrySet()) {
            List<Helix> helices = new ArrayList<>();
            for (int edge : entry.getValue()) {
                Helix helix = Helix.of(part.solid, edge, entry.getKey());
                if (helix != null) {
                    helices.add(helix);
                }
            }
            for (List<Helix> thread : threads(helices)) {
                propose(part, entry.getKey(), thread);
            }
        }
    }

    /** A sharp thread touches a cylinder or cone only at its ends, so the whole run of flanks takes their axes. */
    private static void collect(PartShapes part, Node flank, Map<Axis, Set<Integer>> edgesByAxis) {
        Set<Axis> axes = new LinkedHashSet<>();
        for (Arc arc : part.aag.arcsOf(flank)) {
            Band band = part.bandOf(part.aag.across(arc, flank));
            if (band != null && band.isStraight()) {
                axes.add(band.axis());
            }
        }
        if (axes.isEmpty()) {
            for (Map.Entry<Axis, Set<Integer>> known : edgesByAxis.entrySet()) {
                axes.add(known.getKey());
            }
        }
        for (Axis axis : axes) {
            for (Arc arc : part.aag.arcsOf(flank)) {
                for (int edge : arc.edges()) {
                    if (part.solid.edge(edge).curve() instanceof BSplineCurve) {
                        edgesByAxis
                                .computeIfAbsent(axis, key -> new TreeSet<>())
                                .add(edge);
                    }
                }
            }
        }
    }

    /** Helices of one lead that follow on from each other and share the same wall. */
    private static List<List<Helix>> threads(List<Helix> helices) {
        helices.sort(Comparator.comparingDouble(helix -> helix.heights().min()));
        List<List<Helix>> threads = new ArrayList<>();
        List<Double> reached = new ArrayList<>();
        for (Helix helix : helices) {
            int place = threads.size() - 1;
            while (place >= 0 && !continues(threads.get(place).get(0), reached.get(place), helix)) {
                place--;
            }
            if (place < 0) {
                threads.add(new ArrayList<>(List.of(helix)));
                reached.add(helix.heights().max());
            } else {
                threads.get(place).add(helix);
                reached.set(place, Math.max(reached.get(place), helix.heights().max()));
            }
        }
        return threads;
    }

    private static boolean continues(Helix first, double reached, Helix next) {
        double lead = Math.abs(first.lead());
        return first.hasLeadOf(next)
                && next.heights().min() <= reached + lead
                && Math.abs(first.radius() - next.radius()) <= lead;
    }

    private static void propose(PartShapes part, Axis axis, List<Helix> helices) {
        Interval heights = Interval.EMPTY;
        Interval radii = Interval.EMPTY;
        Helix longest = helices.get(0);
        Set<Node> beside = new LinkedHashSet<>();
        for (Helix helix : helices) {
            heights = heights.union(helix.heights());
            radii = radii.including(helix.radius());
            longest = helix.heights().length() > longest.heights().length() ? helix : longest;
            beside.add(part.aag.nodeOf(part.aag.leftFace(helix.edge())));
            beside.add(part.aag.nodeOf(part.aag.rightFace(helix.edge())));
        }
        double lead = Math.abs(longest.lead());
        if (heights.length() < lead) {
            return;
        }
        boolean internal = isInternal(part, axis, beside);
        int starts = starts(helices.subList(0, Math.min(COMPARED, helices.size())), lead);
        Proposal thread = new Proposal(
                FeatureType.THREAD,
                "helix",
                internal ? "Flanks that wind round the inside of a bore." : "Flanks that wind round an axis.");
        List<Node> wall = new ArrayList<>();
        for (Node node : beside) {
            Band band = part.bandOf(node);
            boolean drilled = band != null && internal && band.radii().mid() < radii.mid();
            boolean runsOn =
                    band != null && heights.union(band.heights()).length() > heights.length() + 2 * RUN_OUT * lead;
            if (drilled || runsOn) {
                wall.add(node);
            } else if (part.isFree(node)) {
                thread.nodes().add(node);
            }
        }
        if (thread.nodes().isEmpty()) {
            return;
        }
        if (radii.length() < LEAST_DEPTH * lead / starts) {
            radii = radii.union(radiiOfFlanks(part, axis, thread.nodes()));
        }
        addRunOuts(part, thread.nodes(), axis, heights.grown(RUN_OUT * lead), radii.grown(lead / starts / 4), lead);
        Vec3 out = part.stock.outwardSense(axis.direction(), axis.at(heights.mid()));
        thread.profile("CIRCULAR")
                .at(axis.at(out.dot(axis.direction()) > 0 ? heights.max() : heights.min()), out)
                .size(Dimension.DIAMETER, 2 * radii.max())
                .size(Dimension.MINOR_DIAMETER, 2 * radii.min())
                .size(Dimension.PITCH, lead / starts)
                .size(Dimension.LENGTH, heights.length())
                .size(Dimension.STARTS, starts)
                .size(Dimension.LEFT_HANDED, longest.lead() < 0 ? 1 : 0)
                .fromBothEnds(out)
                .within(Proposal.facesOf(wall));
        part.propose(thread, Cost.PROVED);
    }

    private static boolean isInternal(PartShapes part, Axis axis, Set<Node> nodes) {
        double outward = 0;
        for (Node node : nodes) {
            outward += node.area()
                    * part.normalOn(node).dot(axis.radial(part.pointOn(node)).unit());
        }
        return outward < 0;
    }

    /** The most equal shifts within one lead that leave the helices where they were. */
    private static int starts(List<Helix> helices, double lead) {
        for (int starts = MOST_STARTS; starts > 1; starts--) {
            boolean repeats = true;
            for (Helix helix : helices) {
                boolean met = false;
                for (Helix other : helices) {
                    met |= helix.meets(other, lead / starts);
                }
                repeats &= met;
            }
            if (repeats) {
                return starts;
            }
        }
        return 1;
    }

    private static Interval radiiOfFlanks(PartShapes part, Axis axis, Set<Node> thread) {
        Interval radii = Interval.EMPTY;
        List<Integer> faces = new ArrayList<>(Proposal.facesOf(thread));
        faces.sort(Comparator.comparingLong(face -> -Ties.rank(part.solid.area(face))));
        for (int face : faces.subList(0, Math.min(MOST_SEARCHED, faces.size()))) {
            Surface surface = part.solid.face(face).surface();
            for (int i = 0; i <= GRID; i++) {
                for (int j = 0; j <= GRID; j++) {
                    Vec3 point = surface.point(
                            part.solid.uRange(face).at((double) i / GRID),
                            part.solid.vRange(face).at((double) j / GRID));
                    double radius = axis.radius(point);
                    if (!radii.grown(part.tolerance.linear()).contains(radius) && part.solid.contains(face, point)) {
                        radii = radii.including(radius);
                    }
                }
            }
        }
        return radii;
    }

    /**
     * The facets that end a thread's groove, the flanks on which it fades out, and the scraps that a chamfer leaves too
     * short to measure: all that hangs on it, and is small or a free surface within its sleeve.
     */
    private static void addRunOuts(
            PartShapes part, Set<Node> thread, Axis axis, Interval heights, Interval radii, double lead) {
        List<Node> queue = new ArrayList<>(thread);
        int wound = queue.size();
        for (int i = 0; i < queue.size(); i++) {
            for (Arc arc : part.aag.arcsOf(queue.get(i))) {
                Node other = part.aag.across(arc, queue.get(i));
                if (thread.contains(other) || !part.isFree(other) || other.onStock() || part.bandOf(other) != null) {
                    continue;
                }
                boolean facet = other.area() <= lead * lead;
                boolean inSleeve = holds(radii, axis.radii(part.solid, other))
                        && holds(heights, axis.heights(part.aag.extent(other, axis.direction())));
                if ((facet && (i < wound || inSleeve)) || (inSleeve && !other.isPlanar())) {
                    thread.add(other);
                    queue.add(other);
                }
            }
        }
    }

    private static boolean holds(Interval outer, Interval inner) {
        return outer.contains(inner.min()) && outer.contains(inner.max());
    }
}
