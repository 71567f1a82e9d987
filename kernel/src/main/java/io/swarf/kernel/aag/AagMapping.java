package io.swarf.kernel.aag;

import io.swarf.kernel.brep.BrepMapping;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessDecision;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.ProcessAlternative;
import io.swarf.schema.stage.AagArc;
import io.swarf.schema.stage.AagNode;
import io.swarf.schema.stage.AagProcess;
import io.swarf.schema.stage.AagRecord;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Maps a graph to and from its Avro record, bit for bit. The record leaves out the body, which travels beside it. */
public final class AagMapping {
    private AagMapping() {}

    public static AagRecord toAvro(Aag aag) {
        List<AagNode> nodes = new ArrayList<>(aag.nodes().size());
        for (Node node : aag.nodes()) {
            nodes.add(new AagNode(boxed(node.faces()), node.area(), node.onStock(), node.group()));
        }
        List<AagArc> arcs = new ArrayList<>(aag.arcs().size());
        for (Arc arc : aag.arcs()) {
            arcs.add(new AagArc(
                    arc.a(), arc.b(), boxed(arc.edges()), arc.convexity().name(), arc.angle(), arc.code()));
        }
        Stock stock = aag.stock();
        Frame frame = stock.frame();
        Solid blank = aag.givenBlank();
        return new AagRecord(
                stock.shape().name(),
                coordinates(frame.origin(), frame.x(), frame.y(), frame.z()),
                coordinates(stock.size()),
                nodes,
                arcs,
                toAvro(aag.process()),
                blank == null ? null : BrepMapping.toAvro(blank.body()));
    }

    private static AagProcess toAvro(ProcessDecision process) {
        List<ProcessAlternative> alternatives = new ArrayList<>();
        for (ProcessDecision.Doubt doubt : process.alternatives()) {
            alternatives.add(new ProcessAlternative(doubt.type().name(), doubt.reason()));
        }
        Line axis = process.axis();
        return new AagProcess(
                process.type().name(),
                process.reason(),
                alternatives,
                axis == null ? List.of() : coordinates(axis.origin(), axis.direction()),
                process.blankNodes());
    }

    private static ProcessDecision fromAvro(AagProcess process) {
        List<ProcessDecision.Doubt> alternatives = new ArrayList<>();
        for (ProcessAlternative other : process.getAlternatives()) {
            alternatives.add(new ProcessDecision.Doubt(ProcessType.valueOf(other.getProcess()), other.getReason()));
        }
        List<Double> axis = process.getAxis();
        return new ProcessDecision(
                ProcessType.valueOf(process.getType()),
                process.getReason(),
                alternatives,
                axis.isEmpty() ? null : new Line(vector(axis, 0), vector(axis, 1)),
                process.getBlankNodes());
    }

    /**
     * The graph that a record holds, over the solid that it was built from.
     *
     * @throws IllegalArgumentException if the record is not of that solid, or names something this release does not know
     */
    public static Aag fromAvro(AagRecord record, Solid solid) {
        requireEachFaceOnce(record, solid.body().faces().size());
        List<Node> nodes = new ArrayList<>(record.getNodes().size());
        for (AagNode node : record.getNodes()) {
            int[] faces = unboxed(node.getFaces());
            Face first = solid.face(faces[0]);
            nodes.add(new Node(
                    nodes.size(),
                    faces,
                    first.surface(),
                    first.sameSense(),
                    node.getArea(),
                    node.getOnStock(),
                    node.getGroup()));
        }
        List<Arc> arcs = new ArrayList<>(record.getArcs().size());
        for (AagArc arc : record.getArcs()) {
            Convexity convexity = Convexity.valueOf(arc.getConvexity());
            arcs.add(
                    new Arc(arc.getA(), arc.getB(), unboxed(arc.getEdges()), convexity, arc.getAngle(), arc.getCode()));
        }
        List<Double> axes = record.getStockFrame();
        Frame frame = new Frame(vector(axes, 0), vector(axes, 1), vector(axes, 2), vector(axes, 3));
        Stock stock = new Stock(Stock.Shape.valueOf(record.getStockShape()), frame, vector(record.getStockSize(), 0));
        Aag aag = new Aag(solid, stock, nodes, arcs);
        Solid blank = record.getBlank() == null ? null : Solid.of(BrepMapping.fromAvro(record.getBlank()));
        return record.getProcess() == null ? aag : aag.withProcess(fromAvro(record.getProcess()), blank);
    }

    private static void requireEachFaceOnce(AagRecord record, int faceCount) {
        BitSet seen = new BitSet(faceCount);
        int count = 0;
        for (AagNode node : record.getNodes()) {
            for (int face : node.getFaces()) {
                count++;
                if (face >= 0 && face < faceCount) {
                    seen.set(face);
                }
            }
        }
        if (count != faceCount || seen.cardinality() != faceCount) {
            throw new IllegalArgumentException("The graph is of another body: it lists " + count
                    + " faces, which are not this body's " + faceCount + ".");
        }
    }

    private static List<Double> coordinates(Vec3... vectors) {
        List<Double> coordinates = new ArrayList<>(3 * vectors.length);
        for (Vec3 vector : vectors) {
            Collections.addAll(coordinates, vector.x(), vector.y(), vector.z());
        }
        return coordinates;
    }

    private static Vec3 vector(List<Double> coordinates, int index) {
        return new Vec3(coordinates.get(3 * index), coordinates.get(3 * index + 1), coordinates.get(3 * index + 2));
    }

    private static List<Integer> boxed(int[] values) {
        List<Integer> boxed = new ArrayList<>(values.length);
        for (int value : values) {
            boxed.add(value);
        }
        return boxed;
    }

    private static int[] unboxed(List<Integer> values) {
        int[] unboxed = new int[values.size()];
        for (int i = 0; i < unboxed.length; i++) {
            unboxed[i] = values.get(i);
        }
        return unboxed;
    }
}
