package io.swarf.kernel.brep;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.schema.stage.Brep;
import io.swarf.schema.stage.BrepEdge;
import io.swarf.schema.stage.BrepFace;
import io.swarf.schema.stage.BrepLoop;
import io.swarf.schema.stage.BrepShell;
import java.util.ArrayList;
import java.util.List;

/** Maps a body to and from its Avro record, bit for bit: nothing is normalised again on the way back. */
public final class BrepMapping {
    private BrepMapping() {}

    public static Brep toAvro(Body body) {
        List<BrepEdge> edges = new ArrayList<>(body.edges().size());
        for (Edge edge : body.edges()) {
            edges.add(new BrepEdge(
                    edge.id(),
                    GeometryMapping.toAvro(edge.curve()),
                    edge.range().min(),
                    edge.range().max(),
                    edge.start(),
                    edge.end()));
        }
        List<BrepFace> faces = new ArrayList<>(body.faces().size());
        for (Face face : body.faces()) {
            faces.add(new BrepFace(
                    face.id(), GeometryMapping.toAvro(face.surface()), face.sameSense(), toAvro(face.loops())));
        }
        List<BrepShell> shells = new ArrayList<>();
        for (Shell shell : body.shells()) {
            shells.add(new BrepShell(shell.id(), shell.outer(), new ArrayList<>(shell.faces())));
        }
        return new Brep(
                body.id(),
                body.name(),
                body.quantity(),
                body.tolerance().linear(),
                body.tolerance().angular(),
                GeometryMapping.flatten(body.vertices()),
                edges,
                faces,
                shells,
                body.placements().stream()
                        .map(at -> GeometryMapping.flatten(List.of(at.origin(), at.x(), at.y(), at.z())))
                        .toList());
    }

    private static List<BrepLoop> toAvro(List<Loop> loops) {
        List<BrepLoop> records = new ArrayList<>(loops.size());
        for (Loop loop : loops) {
            List<Integer> coedges = new ArrayList<>(loop.coedges().size());
            for (Coedge coedge : loop.coedges()) {
                coedges.add(coedge.forward() ? coedge.edge() : -1 - coedge.edge());
            }
            records.add(new BrepLoop(coedges, loop.vertex()));
        }
        return records;
    }

    /**
     * The body that a record holds.
     *
     * @throws IllegalArgumentException if it has a kind of geometry that this release does not know
     */
    public static Body fromAvro(Brep brep) {
        List<Edge> edges = new ArrayList<>(brep.getEdges().size());
        for (BrepEdge edge : brep.getEdges()) {
            Interval range = new Interval(edge.getFirst(), edge.getLast());
            edges.add(new Edge(
                    edge.getId(), GeometryMapping.curve(edge.getCurve()), range, edge.getStart(), edge.getEnd()));
        }
        List<Face> faces = new ArrayList<>(brep.getFaces().size());
        for (BrepFace face : brep.getFaces()) {
            faces.add(new Face(
                    face.getId(), GeometryMapping.surface(face.getSurface()), face.getSameSense(), loops(face)));
        }
        List<Shell> shells = new ArrayList<>();
        for (BrepShell shell : brep.getShells()) {
            shells.add(new Shell(shell.getId(), shell.getOuter(), shell.getFaces()));
        }
        Tolerance tolerance = new Tolerance(brep.getLinearTolerance(), brep.getAngularTolerance());
        return new Body(
                        brep.getId(),
                        brep.getName(),
                        brep.getQuantity(),
                        tolerance,
                        GeometryMapping.vectors(brep.getVertices()),
                        edges,
                        faces,
                        shells)
                .placedAt(brep.getPlacements().stream()
                        .map(GeometryMapping::vectors)
                        .map(at -> new Frame(at.get(0), at.get(1), at.get(2), at.get(3)))
                        .toList());
    }

    private static List<Loop> loops(BrepFace face) {
        List<Loop> loops = new ArrayList<>(face.getLoops().size());
        for (BrepLoop loop : face.getLoops()) {
            List<Coedge> coedges = new ArrayList<>(loop.getCoedges().size());
            for (int code : loop.getCoedges()) {
                coedges.add(new Coedge(code >= 0 ? code : -1 - code, code >= 0));
            }
            loops.add(new Loop(coedges, loop.getVertex()));
        }
        return loops;
    }
}
