package io.swarf.analysis.model;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Solid;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A body's settled features, with the features of each face and each feature's parent. Built in linear time. */
public final class ChosenFeatures {
    private static final int[] NOBODY = {};

    private final Aag aag;
    private final int[][] owners;
    private final Map<Integer, Integer> faceById = new HashMap<>();
    private final List<ChosenFeature> all;
    private final @Nullable ChosenFeature[] parents;

    public ChosenFeatures(Aag aag, List<Candidate> settled) {
        this.aag = aag;
        owners = new int[aag.solid().body().faces().size()][];
        Arrays.fill(owners, NOBODY);
        for (int i = 0; i < settled.size(); i++) {
            for (int face : settled.get(i).faces()) {
                owners[face] = Arrays.copyOf(owners[face], owners[face].length + 1);
                owners[face][owners[face].length - 1] = i;
            }
        }
        all = new ArrayList<>(settled.size());
        parents = new ChosenFeature[settled.size()];
        for (Candidate candidate : settled) {
            all.add(new ChosenFeature(all.size(), candidate, this));
        }
        for (ChosenFeature feature : all) {
            parents[feature.index()] = findParent(feature);
        }
    }

    private @Nullable ChosenFeature findParent(ChosenFeature child) {
        for (int face : child.candidate().parentFaces()) {
            for (int owner : owners[face]) {
                ChosenFeature ancestor = all.get(owner);
                while (ancestor != null && ancestor.index() != child.index()) {
                    ancestor = parents[ancestor.index()];
                }
                if (ancestor == null) {
                    return all.get(owner);
                }
            }
        }
        return null;
    }

    public Aag aag() {
        return aag;
    }

    public Solid solid() {
        return aag.solid();
    }

    public List<ChosenFeature> all() {
        return all;
    }

    public ChosenFeature get(int index) {
        return all.get(index);
    }

    public @Nullable ChosenFeature parentOf(ChosenFeature feature) {
        return parents[feature.index()];
    }

    public boolean isChild(ChosenFeature child, ChosenFeature parent) {
        ChosenFeature found = parents[child.index()];
        return found != null && found.index() == parent.index();
    }

    /** The indexes of the features that hold a face, ascending. The array is shared: do not change it. */
    public int[] ownersOf(int face) {
        return owners[face];
    }

    public boolean isShared(int face) {
        return owners[face].length > 1;
    }

    public boolean holds(int feature, int face) {
        int[] holders = owners[face];
        return holders.length == 1 ? holders[0] == feature : Arrays.binarySearch(holders, feature) >= 0;
    }

    /** The outward normal of a flat face, else null. */
    public @Nullable Vec3 planeNormal(int face) {
        Face shape = solid().face(face);
        if (shape.surface() instanceof Plane plane) {
            return shape.sameSense() ? plane.frame().z() : plane.frame().z().negated();
        }
        return null;
    }

    /** Whether a face is flat and looks along a direction. */
    public boolean looksAlong(int face, Vec3 direction) {
        Vec3 normal = planeNormal(face);
        return normal != null && solid().tolerance().sameDirection(normal, direction);
    }

    /** Whether a lathe makes a feature: the body is turned, and the feature lies all round the body's axis. */
    public boolean isTurned(ChosenFeature feature) {
        Line axis = aag.process().axis();
        if (axis == null || !aag.process().type().isTurned()) {
            return false;
        }
        if (aag.process().type() == ProcessType.TURNED) {
            return true;
        }
        if (feature.is(Trait.REVOLVED) || feature.is(Trait.HELICAL)) {
            Candidate round = feature.candidate();
            boolean ball = solid().face(feature.faces().get(0)).surface() instanceof Sphere;
            return (ball || solid().tolerance().parallel(round.axis(), axis.direction()))
                    && axis.distance(round.origin()) <= aag.flatness();
        }
        for (int face : feature.faces()) {
            if (!isRoundAbout(face, axis)) {
                return false;
            }
        }
        return true;
    }

    /** A flat is turned where it is a shoulder: it rises from a face that is round about the axis. */
    private boolean isRoundAbout(int face, Line axis) {
        Vec3 normal = planeNormal(face);
        if (normal == null) {
            return isCoaxial(face, axis);
        }
        for (int edge : solid().edgesOf(face)) {
            if (isCoaxial(aag.leftFace(edge) + aag.rightFace(edge) - face, axis)) {
                return solid().tolerance().parallel(normal, axis.direction());
            }
        }
        return false;
    }

    private boolean isCoaxial(int face, Line axis) {
        Surface surface = solid().face(face).surface();
        Line own = surface instanceof Axial axial
                ? new Line(axial.frame().origin(), axial.frame().z())
                : surface instanceof Revolution revolution ? new Line(revolution.origin(), revolution.axis()) : null;
        return own != null
                && (surface instanceof Sphere || solid().tolerance().parallel(own.direction(), axis.direction()))
                && axis.distance(own.origin()) <= aag.flatness();
    }

    /** Whether a hole has no bottom: nothing of it closes its axis. */
    public boolean isThrough(ChosenFeature hole) {
        if (!hole.is(Trait.STEPPED)) {
            return !hole.is(Trait.BLIND);
        }
        Candidate shape = hole.candidate();
        Hit bottom = solid().firstHit(
                        shape.origin(),
                        shape.axis().negated(),
                        aag.stock().size().length());
        return bottom == null || !holds(hole.index(), bottom.face());
    }

    /** The indexes of those of some STEP numbers that are faces of the body. */
    public List<Integer> facesWithIds(List<Integer> ids) {
        for (int face = faceById.size(); face < owners.length && !ids.isEmpty(); face++) {
            faceById.put(solid().face(face).id(), face);
        }
        return ids.stream().map(faceById::get).filter(Objects::nonNull).toList();
    }

    /** Axes with z along a direction, and x as near as can be to the stock's longest side. */
    public Frame frameAlong(Vec3 direction) {
        Vec3 longest = aag.stock().axis(0);
        boolean endOn = solid().tolerance().parallel(longest, direction);
        return Frame.of(Vec3.ZERO, direction, endOn ? aag.stock().axis(1) : longest);
    }

    /** A vertex on the edge of a face that has one. */
    public Vec3 cornerOf(int face) {
        return solid().vertex(solid().edge(solid().edgesOf(face)[0]).start());
    }

    /** The feature with an id such as F7. */
    public ChosenFeature named(String id) {
        return all.get(Integer.parseInt(id.substring(1)) - 1);
    }
}
