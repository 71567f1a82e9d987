package io.swarf.aag.process;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.mesh.Mesh;
import io.swarf.kernel.mesh.Mesher;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Location;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lays a body in a given blank: checks that the blank holds it, and finds the faces that the blank already has.
 *
 * <p>Each solid's surface is probed against the other solid, at its mesh's corners and between the places where the
 * mesh's edges cross the other's faces. So a cored hole through a wall is found as well as a face that stands proud. A
 * fault that is shallower than {@link #SLACK}, or that slips between the mesh's edges, is not.
 */
public final class BlankFit {
    /** Two exports of one face agree within this many millimetres, and no allowance is that small. */
    private static final double SLACK = 0.01;

    /** The meshes' deflection, as a share of the body's diagonal. */
    private static final double DEFLECTION = 2e-3;

    private static final int FACES_NAMED = 8;

    private record Probe(int face, Vec3 point) {}

    private final Aag aag;
    private final Solid part;
    private final Solid blank;
    private final double slack;
    private final double diagonal;

    private BlankFit(Aag aag, Solid blank) {
        this.aag = aag;
        this.blank = blank;
        part = aag.solid();
        slack = SLACK + part.tolerance().linear() + blank.tolerance().linear();
        diagonal = aag.stock().size().length();
    }

    /**
     * The nodes that lie wholly on the blank's surface.
     *
     * @throws RefusedInputException saying where the blank does not hold the body
     */
    public static List<Node> nodesInBlank(Aag aag, Solid blank) {
        return new BlankFit(aag, blank).compare();
    }

    private List<Node> compare() {
        Set<Node> machined = new HashSet<>();
        List<Probe> outside = new ArrayList<>();
        for (Probe probe : probes(part, blank)) {
            if (!isOn(blank, probe.point)) {
                machined.add(aag.nodeOf(probe.face));
                if (blank.classify(probe.point) == Location.OUTSIDE) {
                    outside.add(probe);
                }
            }
        }
        if (!outside.isEmpty()) {
            throw refusal(outside);
        }
        for (Probe probe : probes(blank, part)) {
            if (isOn(part, probe.point)) {
                continue;
            }
            if (part.classify(probe.point) == Location.INSIDE) {
                throw refused("its face #%d lies inside the body, at %s"
                        .formatted(blank.face(probe.face).id(), place(probe.point)));
            }
            // What stands on a face of the body, such as a lug or a riser, may miss all of that face's own probes.
            Hit under = part.firstHit(
                    probe.point, blank.normalAt(probe.face, probe.point).negated(), diagonal);
            if (under != null && !isOn(blank, under.point())) {
                machined.add(aag.nodeOf(under.face()));
            }
        }
        return aag.nodes().stream().filter(node -> !machined.contains(node)).toList();
    }

    private List<Probe> probes(Solid solid, Solid other) {
        List<Probe> probes = new ArrayList<>();
        for (int face = 0; face < solid.body().faces().size(); face++) {
            for (Vec3 point : solid.samples(face)) {
                probes.add(new Probe(face, point));
            }
        }
        Mesh mesh = Mesher.mesh(solid, DEFLECTION * diagonal);
        BitSet probed = new BitSet();
        int[] corners = mesh.triangles();
        for (int i = 0; i < corners.length; i++) {
            int face = mesh.triangleFaces()[i / 3];
            int next = corners[i % 3 == 2 ? i - 2 : i + 1];
            if (!probed.get(corners[i])) {
                probed.set(corners[i]);
                // An edge may lie further off its face than two exports of the face lie apart.
                probes.add(new Probe(face, foot(solid, face, mesh.position(corners[i]))));
            }
            if (corners[i] < next) {
                addBetweenCrossings(solid, face, mesh.position(corners[i]), mesh.position(next), other, probes);
            }
        }
        return probes;
    }

    private static void addBetweenCrossings(
            Solid solid, int face, Vec3 from, Vec3 to, Solid other, List<Probe> probes) {
        if (from.equals(to)) {
            return;
        }

        List<Hit> crossings = other.hits(from, to.minus(from).unit(), from.distance(to));
        for (int i = 1; i < crossings.size(); i++) {
            Vec3 point = foot(
                    solid,
                    face,
                    crossings.get(i - 1).point().midpoint(crossings.get(i).point()));
            if (solid.contains(face, point)) {
                probes.add(new Probe(face, point));
            }
        }
    }

    private static Vec3 foot(Solid solid, int face, Vec3 point) {
        Surface surface = solid.face(face).surface();
        Uv foot = surface.project(point);
        return surface.point(foot.u(), foot.v());
    }

    /** A point beside an edge counts, though its foot may lie just off the face. */
    private boolean isOn(Solid solid, Vec3 point) {
        Vec3 margin = new Vec3(slack, slack, slack);
        for (int face : solid.facesNear(point.minus(margin), point.plus(margin))) {
            if (solid.face(face).surface().distance(point) <= slack
                    && (solid.contains(face, point) || isBesideEdge(solid, face, point))) {
                return true;
            }
        }
        return false;
    }

    private boolean isBesideEdge(Solid solid, int face, Vec3 point) {
        Frame around = Frame.of(point, solid.normalAt(face, point));
        return Stream.of(
                                around.x(),
                                around.y(),
                                around.x().negated(),
                                around.y().negated())
                        .anyMatch(direction -> solid.contains(face, point.plus(direction, slack)))
                || solid.body().vertices().stream().anyMatch(vertex -> vertex.distance(point) <= slack);
    }

    private RefusedInputException refusal(List<Probe> outside) {
        List<String> faces = outside.stream()
                .map(probe -> part.face(probe.face).id())
                .distinct()
                .sorted()
                .map(id -> "#" + id)
                .toList();
        return refused("%s %s%s outside it, as at %s"
                .formatted(
                        faces.size() == 1 ? "face" : "faces",
                        String.join(" ", faces.subList(0, Math.min(FACES_NAMED, faces.size()))),
                        faces.size() == 1 ? " reaches" : faces.size() > FACES_NAMED ? " and others reach" : " reach",
                        place(outside.get(0).point)));
    }

    private RefusedInputException refused(String where) {
        return new RefusedInputException(
                RefusedInputException.BLANK_TOO_SMALL,
                "The blank does not hold body #" + part.body().id() + ": " + where + ".");
    }

    private static String place(Vec3 point) {
        return "(" + Figures.text(point.x()) + ", " + Figures.text(point.y()) + ", " + Figures.text(point.z()) + ")";
    }
}
