package io.swarf.parser.shape;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.BodyBuilder;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.InvalidBodyException;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.parser.ErrorCode;
import io.swarf.parser.WarningCode;
import io.swarf.parser.Warnings;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.Nesting;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Walks one body's shells, faces, loops, edges and vertices into a {@link BodyBuilder}, reading each once. */
final class TopologyReader {
    private final Entity model;
    private final BodyBuilder builder;
    private final Placements placements;
    private final CurveReader curves;
    private final SurfaceReader surfaces;
    private final Set<Entity> faces = new HashSet<>();
    private final Map<Entity, Integer> edges = new HashMap<>();
    private final Map<Entity, Integer> vertices = new HashMap<>();
    /** A faceted body has points but no edges or vertices: corners are told apart by position, sides by corners. */
    private final Map<Vec3, Integer> corners = new HashMap<>();

    private final Map<List<Integer>, Integer> sides = new HashMap<>();

    TopologyReader(Entity model, String name, int quantity, Units units) {
        this.model = model;
        builder = new BodyBuilder(model.id(), name, quantity, units.uncertainty());
        placements = new Placements(units);
        curves = new CurveReader(placements);
        surfaces = new SurfaceReader(placements, curves);
    }

    /** Adds the faces of these shell entities as one shell. The builder finds which way they point. */
    void addShell(List<Entity> pieces, boolean outer) {
        List<Integer> added = new ArrayList<>();
        try {
            for (Entity piece : pieces) {
                for (Entity face : facesOf(piece, Nesting.TOP)) {
                    if (faces.add(face)) {
                        added.add(face(face, true, Nesting.TOP));
                    }
                }
            }
            if (added.isEmpty()) {
                throw pieces.get(0).fault(ErrorCode.INVALID_TOPOLOGY, "has no faces of its own");
            }
            builder.addShell(pieces.get(0).id(), outer, added);
        } catch (InvalidBodyException invalid) {
            throw refusal(invalid);
        }
    }

    Body build(Warnings warnings) {
        try {
            Body body = builder.build();
            BitSet overruled = builder.overruledFaces();
            if (!overruled.isEmpty()) {
                warnings.add(
                        WarningCode.SENSE_REPAIRED,
                        "The sense flags of " + overruled.cardinality() + " of the "
                                + body.faces().size() + " faces of body #" + body.id()
                                + " contradict their geometry, first at face #"
                                + body.faces().get(overruled.nextSetBit(0)).id()
                                + ". They were overruled: check the volume");
            }
            int[] arcs = builder.turnedArcs();
            if (arcs.length > 0) {
                warnings.add(
                        WarningCode.SENSE_REPAIRED,
                        "The sense flags of " + arcs.length + " of the edges of body #" + body.id()
                                + " send them the wrong way round their curves, first at edge #" + arcs[0]
                                + ". They were overruled: check the volume");
            }
            return body;
        } catch (InvalidBodyException invalid) {
            throw refusal(invalid);
        }
    }

    private RuntimeException refusal(InvalidBodyException invalid) {
        ErrorCode code = switch (invalid.reason()) {
            case OPEN_SHELL -> ErrorCode.OPEN_SHELL;
            case INVALID_TOPOLOGY -> ErrorCode.INVALID_TOPOLOGY;
            case INVALID_GEOMETRY -> ErrorCode.INVALID_GEOMETRY;
        };
        return model.fault(code, "is not a solid: " + invalid.getMessage());
    }

    private static List<Entity> facesOf(Entity shell, Nesting nesting) {
        EntityType oriented = shell.firstOf(EntityType.ORIENTED_CLOSED_SHELL, EntityType.ORIENTED_OPEN_SHELL);
        if (oriented != EntityType.OTHER) {
            return facesOf(shell.attributes(oriented, 2).reference(), nesting.enter(shell));
        }
        if (!shell.isAny(EntityType.CLOSED_SHELL, EntityType.OPEN_SHELL, EntityType.CONNECTED_FACE_SET)) {
            throw shell.unexpected("a shell");
        }
        return shell.attributes(EntityType.CONNECTED_FACE_SET, 1).references();
    }

    private int face(Entity face, boolean asWritten, Nesting nesting) {
        if (face.is(EntityType.ORIENTED_FACE)) {
            Attributes attributes = face.attributes(EntityType.ORIENTED_FACE, 2);
            Entity element = attributes.reference();
            return face(element, asWritten == attributes.bool(), nesting.enter(face));
        }
        boolean hasSurface = face.is(EntityType.ADVANCED_FACE) || face.is(EntityType.FACE_SURFACE);
        if (!hasSurface && !face.is(EntityType.FACE)) {
            throw face.unexpected("a face");
        }
        Attributes attributes = face.attributes(EntityType.FACE, 1);
        List<Entity> bounds = attributes.references();
        List<Loop> loops = new ArrayList<>(bounds.size());
        for (Entity bound : bounds) {
            Attributes ofBound = attributesOfBound(bound);
            Loop loop = loop(ofBound.reference());
            if (loop.vertex() >= 0 || !loop.coedges().isEmpty()) {
                // The builder wants the outer loop first, and would trace the face again to have it so.
                loops.add(
                        bound.is(EntityType.FACE_OUTER_BOUND) ? 0 : loops.size(),
                        ofBound.bool() == asWritten ? loop : loop.reversed());
            }
        }
        if (!hasSurface) {
            return builder.addFace(face.id(), planeThrough(bounds, face), asWritten, loops);
        }
        Attributes geometry = face.isComplex() ? face.attributes(EntityType.FACE_SURFACE, 0) : attributes;
        SurfaceReader.Sided sided = surfaces.read(geometry.reference(), Nesting.TOP);
        boolean sameSense = geometry.bool() == sided.sameSense();
        return builder.addFace(face.id(), sided.surface(), sameSense == asWritten, loops);
    }

    private static Attributes attributesOfBound(Entity bound) {
        if (!bound.is(EntityType.FACE_BOUND) && !bound.is(EntityType.FACE_OUTER_BOUND)) {
            throw bound.unexpected("a face's bound");
        }
        return bound.attributes(EntityType.FACE_BOUND, 1);
    }

    private Loop loop(Entity loop) {
        if (loop.is(EntityType.VERTEX_LOOP)) {
            return Loop.ofVertex(
                    vertex(loop.attributes(EntityType.VERTEX_LOOP, 1).reference()));
        }
        if (loop.is(EntityType.POLY_LOOP)) {
            return polygon(loop);
        }
        Attributes list = loop.require(EntityType.EDGE_LOOP)
                .attributes(EntityType.PATH, 1)
                .open();
        List<Coedge> coedges = new ArrayList<>();
        while (list.more()) {
            coedges.add(coedge(list.reference(), Nesting.TOP));
        }

        return Loop.of(coedges);
    }

    private Coedge coedge(Entity edge, Nesting nesting) {
        if (!edge.is(EntityType.ORIENTED_EDGE) && !edge.is(EntityType.SEAM_EDGE)) {
            return new Coedge(edge(edge), true);
        }
        Attributes attributes = edge.attributes(EntityType.ORIENTED_EDGE, 3);
        Entity element = attributes.reference();
        if (element.type() == EntityType.EDGE_CURVE) {
            return new Coedge(edge(element), attributes.bool());
        }
        Coedge inner = coedge(element, nesting.enter(edge));
        return attributes.bool() ? inner : inner.reversed();
    }

    private int edge(Entity edge) {
        Integer known = edges.get(edge);
        if (known != null) {
            return known;
        }
        Attributes attributes = edge.require(EntityType.EDGE_CURVE).attributes(EntityType.EDGE, 1);
        int start = vertex(attributes.reference());
        int end = vertex(attributes.reference());
        Attributes geometry = edge.isComplex() ? edge.attributes(EntityType.EDGE_CURVE, 0) : attributes;
        DirectedCurve curve = curves.read(geometry.reference(), Nesting.TOP);
        int index = builder.addEdge(edge.id(), curve.curve(), start, end, geometry.bool() == curve.forward());
        edges.put(edge, index);
        return index;
    }

    private int vertex(Entity vertex) {
        Integer known = vertices.get(vertex);
        if (known != null) {
            return known;
        }
        Entity point = vertex.require(EntityType.VERTEX_POINT)
                .attributes(EntityType.VERTEX_POINT, 1)
                .reference();
        int index = builder.addVertex(placements.point(point));
        vertices.put(vertex, index);
        return index;
    }

    private Loop polygon(Entity loop) {
        List<Vec3> points = cornersOf(loop);
        List<Coedge> coedges = new ArrayList<>(points.size());
        for (int i = 0; i < points.size(); i++) {
            Vec3 from = points.get(i);
            Vec3 to = points.get((i + 1) % points.size());
            int start = corners.computeIfAbsent(from, builder::addVertex);
            int end = corners.computeIfAbsent(to, builder::addVertex);
            Integer opposite = sides.remove(List.of(end, start));
            Integer alike = opposite == null ? sides.remove(List.of(start, end)) : null;
            if (opposite != null) {
                coedges.add(new Coedge(opposite, false));
            } else if (alike != null) {
                coedges.add(new Coedge(alike, true));
            } else if (start != end) {
                int side = builder.addEdge(loop.id(), Line.through(from, to), start, end, true);
                sides.put(List.of(start, end), side);
                coedges.add(new Coedge(side, true));
            }
        }
        if (coedges.size() < 3) {
            throw loop.fault(ErrorCode.INVALID_TOPOLOGY, "has fewer than three corners");
        }
        return Loop.of(coedges);
    }

    private List<Vec3> cornersOf(Entity loop) {
        List<Vec3> points = new ArrayList<>();
        for (Entity point : loop.require(EntityType.POLY_LOOP)
                .attributes(EntityType.POLY_LOOP, 1)
                .references()) {
            // Adding zero makes -0 and 0 one key.
            points.add(placements.point(point).plus(Vec3.ZERO));
        }
        return points;
    }

    /** The plane of a faceted face that gives none: that of its largest loop, by Newell's method. */
    private Plane planeThrough(List<Entity> bounds, Entity face) {
        Vec3 normal = Vec3.ZERO;
        Vec3 origin = Vec3.ZERO;
        for (Entity bound : bounds) {
            Attributes attributes = attributesOfBound(bound);
            List<Vec3> points = cornersOf(attributes.reference());
            Vec3 first = points.get(0);
            Vec3 area = Vec3.ZERO;
            for (int i = 2; i < points.size(); i++) {
                area = area.plus(
                        points.get(i - 1).minus(first).cross(points.get(i).minus(first)));
            }
            if (area.length() > normal.length()) {
                normal = attributes.bool() ? area : area.negated();
                origin = first;
            }
        }
        if (normal.length() == 0) {
            throw face.fault(ErrorCode.INVALID_GEOMETRY, "has neither a surface nor an area");
        }
        return new Plane(Frame.of(origin, normal));
    }
}
