package io.swarf.kernel.cut;

import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import io.swarf.schema.FeatureCut;
import java.util.ArrayList;
import java.util.List;

/** Maps cuts to a result's records and back. */
public final class CutAvro {
    private static final String PRISM = "PRISM";
    private static final String REVOLUTION = "REVOLUTION";

    private CutAvro() {}

    public static FeatureCut toAvro(Cut cut) {
        FeatureCut record = new FeatureCut();
        record.setOrigin(list(cut.frame().origin()));
        record.setAxis(list(cut.frame().z()));
        record.setXAxis(list(cut.frame().x()));
        record.setLoops(new ArrayList<>());
        for (Contour contour : cut.region().contours()) {
            record.getLoops().add(contour.vertices());
        }
        if (cut instanceof PrismCut prism) {
            record.setKind(PRISM);
            record.setHeight(Figures.rounded(prism.height()));
            if (!prism.wall().isEmpty()) {
                List<Span> wall = new ArrayList<>(prism.wall());
                wall.add(Contour.closing(wall));
                record.setWall(new Contour(wall).vertices());
            }
        } else if (cut instanceof RevolvedCut revolved) {
            record.setKind(REVOLUTION);
            record.setAngle(revolved.isWhole() ? null : Figures.rounded(Math.toDegrees(revolved.angle())));
        }
        return record;
    }

    public static Cut fromAvro(FeatureCut record) {
        Frame frame = Frame.of(vector(record.getOrigin()), vector(record.getAxis()), vector(record.getXAxis()));
        Region region =
                Region.of(record.getLoops().stream().map(Contour::ofVertices).toList());
        if (record.getKind().equals(REVOLUTION)) {
            return new RevolvedCut(
                    frame,
                    region,
                    record.getAngle() == null ? RevolvedCut.WHOLE_TURN : Math.toRadians(record.getAngle()));
        }
        List<Span> wall = record.getWall() == null
                ? List.of()
                : Contour.ofVertices(record.getWall())
                        .spans()
                        .subList(0, record.getWall().size() - 1);
        return new PrismCut(frame, region, record.getHeight(), wall);
    }

    private static List<Double> list(Vec3 vector) {
        return List.of(Figures.rounded(vector.x()), Figures.rounded(vector.y()), Figures.rounded(vector.z()));
    }

    private static Vec3 vector(List<Double> xyz) {
        return new Vec3(xyz.get(0), xyz.get(1), xyz.get(2));
    }
}
