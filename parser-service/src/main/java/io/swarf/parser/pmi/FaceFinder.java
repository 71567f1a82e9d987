package io.swarf.parser.pmi;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.brep.Shell;
import io.swarf.kernel.geometry.Plane;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.MultiMaps;
import io.swarf.parser.shape.LocatedBody;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns what an annotation points at into faces of bodies. Named faces come first. Failing those, an edge stands for
 * the faces that meet at it, a solid for all its faces, and auxiliary geometry for the faces that it lies on.
 */
final class FaceFinder {
    private static final int COST_OF_A_FACE = 64;

    /** The ids of faces by the index of their body, and whether those are simply all the faces. */
    record Found(SortedMap<Integer, SortedSet<Integer>> faces, boolean allOver) {}

    private record Owned(int body, Face face) {}

    private final List<LocatedBody> bodies;
    private final Map<Integer, List<Owned>> byFace = new HashMap<>();
    private final Map<Integer, List<Owned>> byEdge = new HashMap<>();
    private final Map<Integer, List<Integer>> bodiesBySolidOrShell = new HashMap<>();
    private final Map<Entity, List<Integer>> bodiesByProduct = new HashMap<>();
    private final Map<Integer, AuxiliaryGeometry> auxiliaries = new HashMap<>();

    FaceFinder(List<LocatedBody> bodies) {
        this.bodies = bodies;
        for (int index = 0; index < bodies.size(); index++) {
            Body body = bodies.get(index).body();
            MultiMaps.add(bodiesBySolidOrShell, body.id(), index);
            for (Shell shell : body.shells()) {
                MultiMaps.add(bodiesBySolidOrShell, shell.id(), index);
            }
            for (Entity product : bodies.get(index).products()) {
                MultiMaps.add(bodiesByProduct, product, index);
            }
        }
    }

    /** The indexes of a product's bodies. In a file of one body, all that is said is said of it. */
    List<Integer> bodiesOf(@Nullable Entity product) {
        List<Integer> own = product == null ? List.of() : MultiMaps.get(bodiesByProduct, product);
        return own.isEmpty() && product == null && bodies.size() == 1 ? List.of(0) : own;
    }

    /** With {@code round}, for a diameter or an axis, an edge stands only for its curved face if it has one. */
    Found find(Site site, boolean round) {
        if (byFace.isEmpty()) {
            indexFaces();
        }
        SortedMap<Integer, SortedSet<Integer>> found = new TreeMap<>();
        for (Entity item : site.items()) {
            addAll(MultiMaps.get(byFace, item.id()), found);
        }
        if (found.isEmpty()) {
            for (Entity item : site.items()) {
                addAll(facesAt(item, round), found);
            }
        }
        if (!found.isEmpty()) {
            return new Found(found, false);
        }
        SortedSet<Integer> whole = new TreeSet<>(site.wholePart() ? bodiesOf(site.product()) : List.of());
        for (Entity item : site.items()) {
            whole.addAll(MultiMaps.get(bodiesBySolidOrShell, item.id()));
        }
        for (int body : whole) {
            for (Face face : bodies.get(body).body().faces()) {
                add(body, face.id(), found);
            }
        }
        if (whole.isEmpty()) {
            addUnder(site, round, found);
        }
        return new Found(found, !whole.isEmpty());
    }

    private void addUnder(Site site, boolean round, SortedMap<Integer, SortedSet<Integer>> found) {
        for (int body : bodiesOf(site.product())) {
            site.items().forEach(item -> item.file().charge(COST_OF_A_FACE));
            for (int face : auxiliaryOf(body).facesOf(site.items(), round)) {
                add(body, face, found);
            }
        }
    }

    AuxiliaryGeometry auxiliaryOf(int body) {
        return auxiliaries.computeIfAbsent(body, index -> new AuxiliaryGeometry(bodies.get(index)));
    }

    /** One of the faces that {@link #find} gave. */
    Face face(int id) {
        return MultiMaps.get(byFace, id).get(0).face();
    }

    private List<Owned> facesAt(Entity item, boolean round) {
        Entity edge = item.is(EntityType.ORIENTED_EDGE)
                ? item.attributes(EntityType.ORIENTED_EDGE, 3).reference()
                : item;
        List<Owned> meeting = MultiMaps.get(byEdge, edge.id());
        List<Owned> curved = new ArrayList<>(meeting);
        curved.removeIf(owned -> owned.face().surface() instanceof Plane);
        return round && !curved.isEmpty() ? curved : meeting;
    }

    private void indexFaces() {
        for (int index = 0; index < bodies.size(); index++) {
            Body body = bodies.get(index).body();
            for (Face face : body.faces()) {
                Owned owned = new Owned(index, face);
                MultiMaps.add(byFace, face.id(), owned);
                for (Loop loop : face.loops()) {
                    for (Coedge coedge : loop.coedges()) {
                        MultiMaps.add(byEdge, body.edges().get(coedge.edge()).id(), owned);
                    }
                }
            }
        }
    }

    private static void addAll(List<Owned> faces, SortedMap<Integer, SortedSet<Integer>> found) {
        for (Owned owned : faces) {
            add(owned.body(), owned.face().id(), found);
        }
    }

    private static void add(int body, int face, SortedMap<Integer, SortedSet<Integer>> found) {
        found.computeIfAbsent(body, index -> new TreeSet<>()).add(face);
    }
}
