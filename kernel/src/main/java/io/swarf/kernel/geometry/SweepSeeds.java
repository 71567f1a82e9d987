package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Vec3;

/** Parameters of a swept curve from which a search for a foot on the sweep can start. */
final class SweepSeeds {
    private static final int PER_PIECE = 6;

    private SweepSeeds() {}

    static double[] along(Curve curve, Vec3 near) {
        if (!curve.domain().isBounded()) {
            return new double[] {curve.parameter(near)};
        }
        double[] breaks = curve.breaks(curve.domain());
        double[] seeds = new double[(breaks.length - 1) * PER_PIECE];
        for (int i = 0; i < seeds.length; i++) {
            int piece = i / PER_PIECE;
            seeds[i] = breaks[piece] + (breaks[piece + 1] - breaks[piece]) * (i % PER_PIECE + 0.5) / PER_PIECE;
        }
        return seeds;
    }
}
