package io.swarf.kernel.removal;

import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Divides facets into what lies inside a cut and what lies outside it. A facet is split by the planes of those of the
 * cut's triangles that cross it, and each piece is then wholly in or out, which the exact cut decides at its centre.
 */
final class Divider {
    private final Cut cut;
    private final List<Facet> triangles;
    private final Vec3[] normals;
    private final BoxTree tree;
    private final double deflection;

    /** A piece that reaches less far than this across a plane is not worth a split. */
    private final double sliver;

    record Sides(List<Facet> inside, List<Facet> outside) {}

    private record Piece(Facet facet, List<Integer> near) {}

    Divider(Cut cut, double deflection) {
        this.cut = cut;
        this.deflection = deflection;
        sliver = deflection / 16;
        triangles = new ArrayList<>(CutMesher.triangles(cut, deflection));
        triangles.removeIf(triangle -> triangle.areaVector().length() == 0);
        normals = triangles.stream().map(one -> one.areaVector().unit()).toArray(Vec3[]::new);
        double[] boxes = BoxTree.emptyBoxes(triangles.size());
        for (int i = 0; i < triangles.size(); i++) {
            for (Vec3 corner : triangles.get(i).corners()) {
                BoxTree.include(boxes, i, corner, sliver);
            }
        }
        tree = new BoxTree(boxes);
    }

    List<Facet> triangles() {
        return triangles;
    }

    /** The least and the greatest corner of the box round points that are moved by a shift. */
    static Vec3[] box(Facet facet, Vec3 shift) {
        Interval x = facet.heights(Vec3.ZERO, Vec3.X);
        Interval y = facet.heights(Vec3.ZERO, Vec3.Y);
        Interval z = facet.heights(Vec3.ZERO, Vec3.Z);
        return new Vec3[] {
            new Vec3(x.min(), y.min(), z.min()).plus(shift), new Vec3(x.max(), y.max(), z.max()).plus(shift)
        };
    }

    /** Judges the facet as if it were moved by {@code shift}, which decides for one that lies in the cut's surface. */
    Sides divide(Facet facet, Vec3 shift) {
        Sides sides = new Sides(new ArrayList<>(), new ArrayList<>());
        Vec3[] box = box(facet, shift);
        Vec3 normal = shift.unit();
        Vec3 origin = facet.corners().get(0).plus(shift);
        List<Integer> near = new ArrayList<>();
        for (int index : tree.overlapping(box[0], box[1])) {
            if (triangles.get(index).heights(origin, normal).contains(0)) {
                near.add(index);
            }
        }
        Deque<Piece> open = new ArrayDeque<>(List.of(new Piece(facet, near)));
        while (!open.isEmpty()) {
            Facet piece = open.peek().facet();
            List<Integer> crossing = new ArrayList<>(open.pop().near());
            crossing.removeIf(index -> !crosses(index, piece, shift));
            if (crossing.isEmpty()) {
                (holds(piece.centre().plus(shift)) ? sides.inside() : sides.outside()).add(piece);
            } else {
                int index = crossing.remove(crossing.size() / 2);
                Vec3 corner = triangles.get(index).corners().get(0).minus(shift);
                open.push(new Piece(piece.above(corner, normals[index]), crossing));
                open.push(new Piece(piece.above(corner, normals[index].negated()), crossing));
            }
        }
        if (sides.inside().isEmpty()) {
            return new Sides(List.of(), List.of(facet));
        }
        return sides.outside().isEmpty() ? new Sides(List.of(facet), List.of()) : sides;
    }

    /** A little slack takes in the sliver between a chord and a curved side that two cuts share. */
    private boolean holds(Vec3 point) {
        return cut.depth(point, deflection) > -sliver;
    }

    /** Whether a triangle's plane parts the piece, and the two overlap along the line where their planes meet. */
    private boolean crosses(int index, Facet piece, Vec3 shift) {
        Facet triangle = triangles.get(index);
        Interval heights = piece.heights(triangle.corners().get(0).minus(shift), normals[index]);
        if (heights.min() > -sliver || heights.max() < sliver) {
            return false;
        }
        Vec3 along = normals[index].cross(shift).unit();
        Vec3 origin = piece.corners().get(0);
        Interval own = piece.heights(origin, along);
        Interval other = triangle.heights(origin, along);
        return own.max() > other.min() && other.max() > own.min();
    }
}
