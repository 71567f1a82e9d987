package io.swarf.kernel.revision;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The motions that may lay one body on another. Some take the one stock onto the other, which holds whatever was done to
 * the features. The rest take three arcs onto three of the same lengths and distances, which holds whatever was done to
 * the stock. Rare arcs come first, and no two triples share one, so an edit spoils only a few.
 */
final class MotionCandidates {
    /** More than the arcs of one moved pocket with corner radii and floor fillets can spoil. */
    private static final int TRIPLES = 24;

    /** Twice the symmetries of a gear with 200 teeth. */
    private static final int MOST_MOTIONS = 800;

    /** About a tenth of a second, for parts that have thousands of arcs and no rare one. */
    private static final int MOST_DISTANCES = 20_000_000;

    /** How many of a round part's faces or arcs off its axis are tried as the mark of its turn. */
    private static final int SPIN_MARKS = 6;

    /** Three centres are in line where they are less than this many resolutions off it. */
    private static final double IN_LINE = 100;

    private final Landmarks from;
    private final Landmarks to;
    private final double resolution;
    private final List<Motion> motions = new ArrayList<>();
    private int distances;

    private MotionCandidates(Landmarks from, Landmarks to) {
        this.from = from;
        this.to = to;
        this.resolution = from.resolution();
    }

    /** No motion at all comes first. */
    static List<Motion> of(Landmarks from, Landmarks to) {
        MotionCandidates candidates = new MotionCandidates(from, to);
        candidates.add(Motion.NONE);
        candidates.addTriples();
        candidates.addStocks();
        return candidates.motions;
    }

    private void add(Motion motion) {
        for (Motion known : motions) {
            if (known.sameOn(from.aag().stock(), motion, resolution)) {
                return;
            }
        }
        if (motion.frame().origin().isFinite()) {
            motions.add(motion);
        }
    }

    private void addTriples() {
        double[] rarity = new double[from.count()];
        for (int arc = 0; arc < rarity.length; arc++) {
            int twins = to.countOfLength(from.length(arc));
            rarity[arc] = twins == 0 ? 0 : 1 / Math.sqrt(twins);
        }
        for (int triple = 0; triple < TRIPLES && !isSpent(); triple++) {
            int first = best(rarity, centre -> 1);
            if (first < 0) {
                return;
            }
            Vec3 a = from.centre(first);
            int second = best(rarity, centre -> beyond(centre.distance(a)));
            if (second < 0) {
                return;
            }
            Line line = Line.through(a, from.centre(second));
            int third = best(rarity, centre -> beyond(line.distance(centre)));
            addImages(first, second, third);
            for (int used : new int[] {first, second, third < 0 ? first : third}) {
                rarity[used] = 0;
            }
        }
    }

    private double beyond(double distance) {
        return distance > IN_LINE * resolution ? distance : 0;
    }

    /** The unused arc that is rarest and best placed, or -1. */
    private int best(double[] rarity, ToDoubleFunction<Vec3> placing) {
        int best = -1;
        double most = 0;
        for (int arc = 0; arc < rarity.length; arc++) {
            double merit = rarity[arc] == 0 ? 0 : rarity[arc] * placing.applyAsDouble(from.centre(arc));
            if (merit > most) {
                best = arc;
                most = merit;
            }
        }
        return best;
    }

    /** Without a third arc the body is round, or what marks its turn has changed. */
    private void addImages(int first, int second, int third) {
        Vec3 a = from.centre(first);
        Vec3 b = from.centre(second);
        int[] seconds = to.ofLength(from.length(second));
        int[] thirds = third < 0 ? new int[0] : to.ofLength(from.length(third));
        for (int image : to.ofLength(from.length(first))) {
            Vec3 p = to.centre(image);
            for (int i = 0; i < seconds.length && !isSpent(); i++) {
                Vec3 q = to.centre(seconds[i]);
                if (!isAsFar(p, q, a, b)) {
                    continue;
                }
                if (third < 0) {
                    addSpins(
                            Frame.of(a, b.minus(a).unit()),
                            Frame.of(p, q.minus(p).unit()));
                }
                for (int other : thirds) {
                    Vec3 c = from.centre(third);
                    Vec3 r = to.centre(other);
                    if (isAsFar(p, r, a, c) && isAsFar(q, r, b, c)) {
                        add(Motion.between(
                                Frame.of(a, b.minus(a).unit(), c.minus(a)),
                                Frame.of(p, q.minus(p).unit(), r.minus(p))));
                    }
                }
            }
        }
    }

    private boolean isAsFar(Vec3 p, Vec3 q, Vec3 a, Vec3 b) {
        distances++;
        return Math.abs(p.distance(q) - a.distance(b)) <= 2 * resolution;
    }

    private boolean isSpent() {
        return motions.size() >= MOST_MOTIONS || distances >= MOST_DISTANCES;
    }

    /** Lays one axis on the other, and turns what is most marked beside it onto each of a few such marks. */
    private void addSpins(Frame axis, Frame image) {
        List<Vec3> marks = directionsAcross(from.aag(), axis);
        List<Vec3> images = directionsAcross(to.aag(), image);
        if (marks.isEmpty() || images.isEmpty()) {
            marks = arcsBeside(from, axis);
            images = arcsBeside(to, image);
        }
        distances += from.count() + to.count();
        if (marks.isEmpty() || images.isEmpty()) {
            add(Motion.between(axis, image));
            return;
        }
        for (Vec3 mark : images) {
            add(Motion.between(
                    Frame.of(axis.origin(), axis.z(), marks.get(0)), Frame.of(image.origin(), image.z(), mark)));
        }
    }

    /** The normals and axes of the largest flats and bores that do not lie along the axis, in both senses. */
    private static List<Vec3> directionsAcross(Aag aag, Frame axis) {
        return aag.nodes().stream()
                .filter(node -> !aag.solid().tolerance().parallel(directionOf(node, axis), axis.z()))
                .sorted(Comparator.comparingDouble(node -> -node.area()))
                .limit(SPIN_MARKS)
                .flatMap(node -> Stream.of(
                        directionOf(node, axis), directionOf(node, axis).negated()))
                .toList();
    }

    private static Vec3 directionOf(Node node, Frame otherwise) {
        return node.isPlanar()
                ? node.planeNormal()
                : node.surface() instanceof Cylinder bore ? bore.frame().z() : otherwise.z();
    }

    private List<Vec3> arcsBeside(Landmarks arcs, Frame axis) {
        Line line = new Line(axis.origin(), axis.z());
        return IntStream.range(0, arcs.count())
                .filter(arc -> beyond(line.distance(arcs.centre(arc))) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(arc -> -arcs.length(arc)))
                .limit(SPIN_MARKS)
                .map(arc -> arcs.centre(arc).minus(axis.origin()))
                .toList();
    }

    /** Centre on centre and, where the sizes differ, corner on corner. */
    private void addStocks() {
        Stock old = from.aag().stock();
        Stock now = to.aag().stock();
        Frame at = now.frame();
        if (old.shape() == Stock.Shape.BAR && now.shape() == Stock.Shape.BAR) {
            for (Frame image : List.of(at, at.flipped())) {
                for (int end = -1; end <= 1; end++) {
                    addSpins(old.frame(), image.movedTo(image.toWorld(0, 0, end * (now.size(2) - old.size(2)) / 2)));
                }
            }
            return;
        }
        List<Vec3> sides = List.of(
                at.x(),
                at.y(),
                at.z(),
                at.x().negated(),
                at.y().negated(),
                at.z().negated());
        for (Vec3 z : sides) {
            for (Vec3 x : sides) {
                if (Math.abs(z.dot(x)) < 0.5) {
                    addCorners(old, now, Frame.of(at.origin(), z, x));
                }
            }
        }
    }

    private void addCorners(Stock old, Stock now, Frame image) {
        Vec3 growth = new Vec3(
                        now.extent(image.x()).length() - old.size(0),
                        now.extent(image.y()).length() - old.size(1),
                        now.extent(image.z()).length() - old.size(2))
                .times(0.5);
        if (Math.min(Math.abs(growth.x()), Math.min(Math.abs(growth.y()), Math.abs(growth.z()))) > resolution) {
            return;
        }
        add(Motion.between(old.frame(), image));
        for (int corner = 0; corner < 8; corner++) {
            Vec3 shifted = image.toWorld(
                    (corner & 1) == 0 ? growth.x() : -growth.x(),
                    (corner & 2) == 0 ? growth.y() : -growth.y(),
                    (corner & 4) == 0 ? growth.z() : -growth.z());
            add(Motion.between(old.frame(), image.movedTo(shifted)));
        }
    }
}
