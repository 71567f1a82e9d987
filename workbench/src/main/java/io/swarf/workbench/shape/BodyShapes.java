package io.swarf.workbench.shape;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.mesh.Mesh;
import io.swarf.kernel.mesh.Mesher;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.DeltaMesh;
import io.swarf.kernel.stock.Stocks;
import io.swarf.schema.BodyResult;
import io.swarf.schema.StockResult;
import org.jspecify.annotations.Nullable;

/** One body's drawable shapes, all from one mesh that is made on first use. Thread-safe. */
public final class BodyShapes {
    /** Of the body's size: about a fifth of a pixel when the part fills the view. */
    private static final double RELATIVE_DEFLECTION = 2e-4;

    /** Of the stock's least size, or a sheet's thickness, so that thin work keeps its two sides apart. */
    private static final double THICKNESS_SHARE = 0.02;

    private final Aag aag;
    private @Nullable Mesh mesh;

    public BodyShapes(Aag aag) {
        this.aag = aag;
    }

    public synchronized PartMesh part() {
        return PartMesh.of(aag, mesh());
    }

    public synchronized GraphLayout graph() {
        return GraphLayout.of(aag, mesh());
    }

    public synchronized DeltaShape delta(StockResult stock) {
        var delta = DeltaMesh.of(aag.solid(), mesh(), Stocks.from(stock));
        return new DeltaShape(Coordinates.rounded(delta.positions()), delta.triangles());
    }

    public WorkpieceShape workpiece(BodyResult body) {
        return WorkpieceShape.of(aag, body);
    }

    /** For cuts: finer than the part's own mesh, which has to cover them where they meet it. */
    static double deflection(BodyResult body) {
        Vec3 size = Stocks.from(body.getStock()).size();
        double least = body.getSheet() == null
                ? Math.min(size.x(), size.z())
                : body.getSheet().getThickness();
        return Math.min(RELATIVE_DEFLECTION / 2 * size.length(), THICKNESS_SHARE * least);
    }

    private Mesh mesh() {
        if (mesh == null) {
            Solid solid = aag.solid();
            Vec3 size = aag.stock().size();
            mesh = Mesher.mesh(solid, RELATIVE_DEFLECTION * size.length());
        }
        return mesh;
    }
}
