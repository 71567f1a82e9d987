package io.swarf.kernel.stock;

import io.swarf.kernel.mesh.Mesh;
import io.swarf.kernel.solid.Solid;
import java.util.Arrays;

/** The material between a stock and a body: the stock's shell, with the body's inside out within it. */
public final class DeltaMesh {
    private static final int BAR_FACETS = 256;

    private final double[] positions;
    private final int[] triangles;

    private DeltaMesh(double[] positions, int[] triangles) {
        this.positions = positions;
        this.triangles = triangles;
    }

    public static DeltaMesh of(Solid solid, Mesh part, Stock stock) {
        boolean bar = stock.shape() == Stock.Shape.BAR;
        int n = bar ? BAR_FACETS : 4;
        int first = part.positions().length / 3;
        double[] positions = Arrays.copyOf(part.positions(), 3 * (first + 2 * n));
        double reach = bar ? 0.5 : Math.sqrt(0.5);
        for (int i = 0; i < 2 * n; i++) {
            double angle = (i % n + 0.5) * 2 * Math.PI / n;
            var corner = stock.frame()
                    .toWorld(
                            reach * stock.size(0) * Math.cos(angle),
                            reach * stock.size(1) * Math.sin(angle),
                            (i < n ? -0.5 : 0.5) * stock.size(2));
            positions[3 * (first + i)] = corner.x();
            positions[3 * (first + i) + 1] = corner.y();
            positions[3 * (first + i) + 2] = corner.z();
        }
        int count = part.triangles().length;
        int[] triangles = new int[count + 3 * (4 * n - 4)];
        Arrays.setAll(triangles, i -> i < count ? part.triangles()[count - 1 - i] : 0);
        int at = count;
        for (int i = 0; i < n; i++) {
            int j = (i + 1) % n;
            int[] corners = i == 0 || j == 0
                    ? new int[] {i, j, n + j, i, n + j, n + i}
                    : new int[] {i, j, n + j, i, n + j, n + i, 0, j, i, n, n + i, n + j};
            for (int corner : corners) {
                triangles[at++] = first + corner;
            }
        }
        return new DeltaMesh(positions, triangles);
    }

    public double[] positions() {
        return positions;
    }

    public int[] triangles() {
        return triangles;
    }
}
