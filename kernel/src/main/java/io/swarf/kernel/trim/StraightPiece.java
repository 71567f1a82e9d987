package io.swarf.kernel.trim;

import io.swarf.kernel.math.BoxTree;

/** A straight piece. */
final class StraightPiece extends Piece {
    private final boolean cut;

    StraightPiece(double u0, double v0, double u1, double v1, boolean cut) {
        super(u0, v0, u1, v1, 0, 0);
        this.cut = cut;
    }

    @Override
    double u(double s) {
        return u0 + s * (u1 - u0);
    }

    @Override
    double v(double s) {
        return v0 + s * (v1 - v0);
    }

    @Override
    double du(double s) {
        return u1 - u0;
    }

    @Override
    double dv(double s) {
        return v1 - v0;
    }

    @Override
    Piece shifted(double du, double dv) {
        return new StraightPiece(u0 + du, v0 + dv, u1 + du, v1 + dv, cut);
    }

    @Override
    double area(double level) {
        return (level - (v0 + v1) / 2) * (u1 - u0);
    }

    @Override
    void addTo(double[] boxes, int box) {
        BoxTree.include(boxes, box, u0, v0);
        BoxTree.include(boxes, box, u1, v1);
    }

    @Override
    boolean isCut() {
        return cut;
    }
}
