package io.swarf.analysis.model;

import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Vectors and face numbers as results hold them. */
public final class Vectors {
    private Vectors() {}

    public static List<Double> list(Vec3 vector) {
        return List.of(Figures.rounded(vector.x()), Figures.rounded(vector.y()), Figures.rounded(vector.z()));
    }

    public static Vec3 of(List<Double> list) {
        return new Vec3(list.get(0), list.get(1), list.get(2));
    }

    public static List<List<Double>> lists(List<Vec3> vectors) {
        List<List<Double>> lists = new ArrayList<>(vectors.size());
        for (Vec3 vector : vectors) {
            lists.add(list(vector));
        }
        return lists;
    }

    /** The STEP numbers of faces given by index, ascending and each once. */
    public static List<Integer> faceIds(Solid solid, List<Integer> faces) {
        int[] ids = new int[faces.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = solid.face(faces.get(i)).id();
        }
        Arrays.sort(ids);
        List<Integer> distinct = new ArrayList<>(ids.length);
        for (int i = 0; i < ids.length; i++) {
            if (i == 0 || ids[i] != ids[i - 1]) {
                distinct.add(ids[i]);
            }
        }
        return distinct;
    }
}
