package io.swarf.analysis.model;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A body's settled features, with the features of each face and each feature's parent. Built in linear time. */
public final class ChosenFeatures {
    private static final int[] NOBODY = {};

    private final Aag aag;
    private final int[][] owners;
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

    /** A vertex on the edge of a face that has one. */
    public Vec3 cornerOf(int face) {
        return solid().vertex(solid().edge(solid().edgesOf(face)[0]).start());
    }

    /** The feature with an id such as F7. */
    public ChosenFeature named(String id) {
        return all.get(Integer.parseInt(id.substring(1)) - 1);
    }
}
