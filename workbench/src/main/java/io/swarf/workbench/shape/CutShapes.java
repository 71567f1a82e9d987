package io.swarf.workbench.shape;

import io.swarf.kernel.cut.CutAvro;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.removal.CutMesher;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The cuts of each feature that has any, as closed meshes. */
@SuppressWarnings("ArrayRecordComponent") // Only written out as JSON.
public record CutShapes(List<FeatureCuts> features) {

    /** Three coordinates for each corner, and three corner indexes for each triangle. */
    public record FeatureCuts(String id, double[] positions, int[] triangles) {}

    public static CutShapes of(BodyResult body) {
        double deflection = BodyShapes.deflection(body);
        return new CutShapes(body.getFeatures().stream()
                .filter(feature -> !feature.getCuts().isEmpty())
                .map(feature -> meshed(feature, deflection))
                .toList());
    }

    private static FeatureCuts meshed(Feature feature, double deflection) {
        Map<Vec3, Integer> corners = new LinkedHashMap<>();
        int[] triangles = feature.getCuts().stream()
                .flatMap(cut -> CutMesher.triangles(CutAvro.fromAvro(cut), deflection).stream())
                .flatMap(triangle -> triangle.corners().stream())
                .mapToInt(corner -> corners.computeIfAbsent(corner, unused -> corners.size()))
                .toArray();
        return new FeatureCuts(feature.getId(), Coordinates.of(corners.keySet().stream()), triangles);
    }
}
