package io.swarf.parser.pmi;

import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.shape.CurveReader;
import io.swarf.parser.shape.LocatedBody;
import io.swarf.parser.shape.Placements;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds the faces of a body under a point, a curve or a patch that was drawn on it, as datum targets and limited areas
 * are. A centre line or a coaxial circle stands for its cylinder.
 */
final class AuxiliaryGeometry {
    private static final int SAMPLES_OF_A_CURVE = 8;
    private static final int COST_OF_A_PROJECTION = 1024;

    private final Solid solid;
    private final Placements placements;
    private final CurveReader curves;

    AuxiliaryGeometry(LocatedBody located) {
        solid = Solid.of(located.body());
        placements = new Placements(located.units());
        curves = new CurveReader(placements);
    }

    Solid solid() {
        return solid;
    }

    List<AxisSketch> sketchesIn(List<Entity> items) {
        return AxisSketch.in(items, curves, solid.tolerance());
    }

    /** The ids of the faces. A lone circle is an area on the face under it, unless what is meant is {@code round}. */
    List<Integer> facesOf(List<Entity> items, boolean round) {
        List<Integer> around = new ArrayList<>();
        boolean clear = round;
        for (AxisSketch sketch : sketchesIn(items)) {
            items.get(0).file().charge(solid.body().faces().size());
            for (int face : sketch.cylinderIn(solid)) {
                around.add(solid.face(face).id());
                clear |= sketch.isClearlyAnAxis();
            }
        }
        if (clear && !around.isEmpty()) {
            return around;
        }
        List<Integer> under = new ArrayList<>();
        AxisSketch.membersOf(items).forEach(item -> under.addAll(facesUnder(item)));
        return under.isEmpty() ? around : under;
    }

    /** A patch's corners may touch neighbours, so it gets the faces that hold most of them. */
    private List<Integer> facesUnder(Entity item) {
        SortedMap<Integer, Integer> hits = new TreeMap<>();
        double reach = solid.tolerance().linear() * AxisSketch.TOLERANCES_OFF;
        Vec3 margin = new Vec3(reach, reach, reach);
        for (Vec3 point : pointsOf(item)) {
            for (int face : solid.facesNear(point.minus(margin), point.plus(margin))) {
                item.file().charge(COST_OF_A_PROJECTION);
                Surface surface = solid.face(face).surface();
                Uv uv = surface.project(point);
                Vec3 foot = surface.point(uv.u(), uv.v());
                if (foot.distance(point) <= reach && solid.contains(face, foot)) {
                    hits.merge(solid.face(face).id(), 1, Integer::sum);
                }
            }
        }
        if (item.is(EntityType.ADVANCED_FACE) && !hits.isEmpty()) {
            int most = Collections.max(hits.values());
            hits.values().removeIf(count -> count < most);
        }
        return List.copyOf(hits.keySet());
    }

    private List<Vec3> pointsOf(Entity item) {
        try {
            return switch (item.type()) {
                case CARTESIAN_POINT -> List.of(placements.point(item));
                case VERTEX_POINT -> List.of(vertex(item));
                case AXIS2_PLACEMENT_3D -> List.of(placements.frame(item).origin());
                case EDGE_CURVE -> ends(item);
                case ADVANCED_FACE -> corners(item);
                default -> samples(curves.bounded(item));
            };
        } catch (RejectedFileException notPlaceable) {
            if (notPlaceable.isFatal()) {
                throw notPlaceable;
            }
            return List.of();
        }
    }

    private static List<Vec3> samples(Curve curve) {
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < SAMPLES_OF_A_CURVE; i++) {
            points.add(curve.point(curve.domain().at((i + 0.5) / SAMPLES_OF_A_CURVE)));
        }
        return points;
    }

    private List<Vec3> corners(Entity face) {
        List<Vec3> points = new ArrayList<>();
        for (Entity bound : face.attributes().skip(1).references()) {
            Entity loop = bound.attributes().skip(1).reference().require(EntityType.EDGE_LOOP);
            for (Entity coedge : loop.attributes().skip(1).references()) {
                points.addAll(ends(coedge.attributes().skip(3).reference()));
            }
        }
        return points;
    }

    private List<Vec3> ends(Entity edge) {
        Attributes attributes = edge.attributes().skip(1);
        return List.of(vertex(attributes.reference()), vertex(attributes.reference()));
    }

    private Vec3 vertex(Entity vertex) {
        return placements.point(vertex.attributes().skip(1).reference());
    }
}
