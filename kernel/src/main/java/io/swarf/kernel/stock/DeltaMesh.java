package io.swarf.kernel.stock;

import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.mesh.Mesh;
import io.swarf.kernel.mesh.Mesher;
import io.swarf.kernel.mesh.Patchwork;
import io.swarf.kernel.solid.Solid;
import java.util.Arrays;

/**
 * The material between a stock and a body: the body's faces within the stock, inside out, and what the other faces leave
 * of the stock's sides. It is closed: every side of a triangle is matched by one that runs the other way. It may be in
 * several pieces, and is empty where the body fills its stock.
 */
public final class DeltaMesh {
    /** The first deflection, as a share of the stock's diagonal. */
    private static final double COARSEST_SHARE = 2e-4;

    /** The share by which the mesh's volume may miss the true one before it is made finer. */
    private static final double VOLUME_ERROR = 0.003;

    private static final double MOST_REFINEMENT = 16;
    private static final int MOST_TRIANGLES = 1_000_000;

    private final double[] positions;
    private final int[] triangles;

    private DeltaMesh(Mesh mesh) {
        int[] renumbered = new int[mesh.positions().length / 3];
        Arrays.fill(renumbered, -1);
        double[] used = new double[mesh.positions().length];
        triangles = new int[mesh.triangles().length];
        int count = 0;
        for (int i = 0; i < triangles.length; i++) {
            int old = mesh.triangles()[i];
            if (renumbered[old] < 0) {
                mesh.position(old).copyTo(used, 3 * count);
                renumbered[old] = count++;
            }
            triangles[i] = renumbered[old];
        }
        positions = Arrays.copyOf(used, 3 * count);
    }

    /** Meshes ever more finely until the volume is within 0.3%, the body's tolerance is reached or the mesh is huge. */
    public static DeltaMesh of(Solid solid, Stock stock) {
        double wanted = stock.volume() - solid.volume();
        double finest = solid.tolerance().linear();
        double deflection = COARSEST_SHARE * stock.size().length();
        while (true) {
            DeltaMesh delta = of(solid, Mesher.mesh(solid, deflection), stock, deflection);
            double excess = Math.abs(delta.volume() - wanted) / (VOLUME_ERROR * Math.abs(wanted));
            int count = delta.triangles.length / 3;
            if (!(excess > 1) || count == 0 || deflection <= finest || 2 * count > MOST_TRIANGLES) {
                return delta;
            }
            // The error falls with the deflection, and the triangles multiply at most as fast.
            double room = Math.min(MOST_REFINEMENT, (double) MOST_TRIANGLES / count);
            deflection = Math.max(finest, deflection / Math.min(room, 2 * excess));
        }
    }

    /** The shape on a mesh of the body that is at hand. Its volume is only as true as that mesh. */
    public static DeltaMesh of(Solid solid, Mesh part, Stock stock) {
        return of(solid, part, stock, COARSEST_SHARE * stock.size().length());
    }

    private static DeltaMesh of(Solid solid, Mesh part, Stock stock, double deflection) {
        int[] sides = new int[solid.body().faces().size()];
        Arrays.setAll(sides, face -> stock.sideOf(solid, face));
        Patchwork mesh = new Patchwork(part, solid.tolerance());
        StockSkin skin = new StockSkin(stock, mesh, solid.tolerance(), deflection);
        int[] corners = part.triangles();
        for (int i = 0; i < corners.length; i += 3) {
            int side = sides[part.triangleFaces()[i / 3]];
            if (side == Stock.NO_SIDE) {
                mesh.addTriangle(corners[i], corners[i + 2], corners[i + 1]);
            } else {
                skin.cover(side, corners[i], corners[i + 1], corners[i + 2]);
            }
        }
        skin.fill(part.edgePolylines());
        return new DeltaMesh(mesh.finish());
    }

    /** Three coordinates for each position. */
    public double[] positions() {
        return positions;
    }

    /** Three position indexes for each triangle, counter-clockwise seen from outside the material. */
    public int[] triangles() {
        return triangles;
    }

    /** What the triangles enclose. */
    public double volume() {
        double sum = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            sum += fromFirst(i).dot(fromFirst(i + 1).cross(fromFirst(i + 2)));
        }
        return sum / 6;
    }

    private Vec3 fromFirst(int corner) {
        return Vec3.at(positions, 3 * triangles[corner]).minus(Vec3.at(positions, 0));
    }
}
