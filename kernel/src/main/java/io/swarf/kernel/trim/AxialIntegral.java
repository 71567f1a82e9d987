package io.swarf.kernel.trim;

import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Gauss;
import io.swarf.kernel.math.Vec3;
import java.util.List;

/**
 * Measures a region of a cylinder, cone, sphere or torus by Green's theorem. The integral along the profile has a closed
 * form, and so has the one along a parallel; other pieces take Gauss quadrature.
 */
final class AxialIntegral {
    private static final double LONGEST_STEP = Math.PI / 2;
    private static final int POINTS = 8;
    private static final int MOST_STEPS = 4096;

    /** A straight piece that moves less than this in v is a parallel. */
    private static final double LEVEL = 1e-10;

    private final Axial surface;
    private final double level;
    private final double[] atLevel;
    private final double[] sums = new double[5];

    private AxialIntegral(Axial surface, double level) {
        this.surface = surface;
        this.level = level;
        this.atLevel = antiderivatives(surface, level, level);
    }

    static Measures of(Axial surface, List<Chain> chains, int sense) {
        AxialIntegral integral = new AxialIntegral(surface, chains.get(0).pieces.get(0).v0);
        for (Chain chain : chains) {
            for (Piece piece : chain.pieces) {
                integral.add(piece);
            }
        }
        double[] sums = integral.sums;
        Frame frame = surface.frame();
        boolean round = surface instanceof Sphere || surface instanceof Torus;
        Vec3 origin = round ? frame.origin() : frame.toWorld(0, 0, integral.level);
        // Travelling the chain the other way and turning the normal cancel, except in the area.
        return new Measures(sense * sums[0], frame.direction(sums[2], sums[3], sums[4]), sums[1], origin);
    }

    private void add(Piece piece) {
        if (piece instanceof StraightPiece) {
            if (piece.u0 == piece.u1) {
                return;
            }
            if (Math.abs(piece.v1 - piece.v0) < LEVEL || Math.abs(piece.u1 - piece.u0) < LEVEL) {
                double cosines = Math.sin(piece.u1) - Math.sin(piece.u0);
                add(piece.v(0.5), piece.u1 - piece.u0, cosines, Math.cos(piece.u0) - Math.cos(piece.u1));
                return;
            }
        }
        double turn = Math.abs(piece.u1 - piece.u0);
        if (surface instanceof Sphere || surface instanceof Torus) {
            turn += Math.abs(piece.v1 - piece.v0);
        }
        int steps = (int) Math.min(MOST_STEPS, 1 + turn / LONGEST_STEP);
        Gauss rule = Gauss.of(POINTS);
        for (int step = 0; step < steps; step++) {
            for (int i = 0; i < POINTS; i++) {
                double s = (step + rule.node(i)) / steps;
                double u = piece.u(s);
                double du = piece.du(s) * rule.weight(i) / steps;
                add(piece.v(s), du, du * Math.cos(u), du * Math.sin(u));
            }
        }
    }

    /** Adds the strip between v and the level, given the integrals of 1, cos u and sin u across it. */
    private void add(double v, double width, double cosines, double sines) {
        double[] at = antiderivatives(surface, level, v);
        sums[0] += (atLevel[0] - at[0]) * width;
        sums[1] += (atLevel[1] - at[1]) * width;
        sums[2] += (atLevel[2] - at[2]) * cosines;
        sums[3] += (atLevel[2] - at[2]) * sines;
        sums[4] += (atLevel[3] - at[3]) * width;
    }

    /** Antiderivatives in v of area, moment, and the outward and the axial part of the vector area. */
    private static double[] antiderivatives(Axial surface, double level, double v) {
        if (surface instanceof Torus torus) {
            return tube(torus.majorRadius(), torus.minorRadius(), v);
        }
        if (surface instanceof Sphere sphere) {
            return tube(0, sphere.radius(), v);
        }
        double radius = surface.radiusAt(level);
        double slope = surface.radiusSlope(level);
        double height = v - level;
        double section = height * (radius + slope * height / 2);
        return new double[] {section * Math.sqrt(1 + slope * slope), section * radius, section, -section * slope};
    }

    private static double[] tube(double major, double minor, double v) {
        double sin = Math.sin(v);
        double cos = Math.cos(v);
        double area = minor * (major * v + minor * sin);
        double outward = minor * (major * sin + minor * (v + sin * cos) / 2);
        double radius = major + minor * cos;
        return new double[] {area, major * outward + minor * area, outward, -radius * radius / 2};
    }
}
