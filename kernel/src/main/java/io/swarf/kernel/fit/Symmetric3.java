package io.swarf.kernel.fit;

import io.swarf.kernel.math.Vec3;

/** A symmetric three-by-three matrix, summed from outer products, for small least-squares problems. */
final class Symmetric3 {
    private static final int SWEEPS = 8;

    private final double[][] m = new double[3][3];

    /** Adds the symmetric part of {@code weight a b^T}. */
    void add(Vec3 a, Vec3 b, double weight) {
        double[] left = {a.x(), a.y(), a.z()};
        double[] right = {b.x(), b.y(), b.z()};
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                m[i][j] += weight * (left[i] * right[j] + left[j] * right[i]) / 2;
            }
        }
    }

    /** The x for which this times x is the given vector, by Cramer's rule; not finite if there is none. */
    Vec3 solve(Vec3 right) {
        Vec3 a = Vec3.at(m[0], 0);
        Vec3 b = Vec3.at(m[1], 0);
        Vec3 c = Vec3.at(m[2], 0);
        return b.cross(c)
                .times(right.x())
                .plus(c.cross(a), right.y())
                .plus(a.cross(b), right.z())
                .times(1 / a.dot(b.cross(c)));
    }

    /** The unit eigenvector with the least eigenvalue, by Jacobi rotations. */
    Vec3 weakestDirection() {
        double[][] a = {m[0].clone(), m[1].clone(), m[2].clone()};
        double[][] vectors = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        for (int step = 0; step < 3 * SWEEPS; step++) {
            int p = step % 3;
            int q = (p + 1) % 3;
            if (a[p][q] != 0) {
                double cotangent = (a[q][q] - a[p][p]) / (2 * a[p][q]);
                double tan = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
                double cos = 1 / Math.sqrt(tan * tan + 1);
                rotate(a[p], a[q], cos, tan * cos);
                rotate(vectors[p], vectors[q], cos, tan * cos);
                for (double[] row : a) {
                    double first = row[p];
                    row[p] = cos * (first - tan * row[q]);
                    row[q] = cos * (tan * first + row[q]);
                }
            }
        }
        int least = a[0][0] <= a[1][1] && a[0][0] <= a[2][2] ? 0 : a[1][1] <= a[2][2] ? 1 : 2;
        return Vec3.at(vectors[least], 0).unit();
    }

    private static void rotate(double[] p, double[] q, double cos, double sin) {
        for (int i = 0; i < 3; i++) {
            double first = p[i];
            p[i] = cos * first - sin * q[i];
            q[i] = sin * first + cos * q[i];
        }
    }
}
