package io.swarf.kernel.trim;

/** A smooth stretch of a boundary in the parameter plane, travelled as s goes from 0 to 1. */
abstract sealed class Piece permits StraightPiece, CircularPiece, PolynomialPiece {
    final double u0;
    final double v0;
    final double u1;
    final double v1;

    /** How far the piece strays from its chord at most; a share h of it strays by h squared times as much. */
    final double bendU;

    final double bendV;

    Piece(double u0, double v0, double u1, double v1, double bendU, double bendV) {
        this.u0 = u0;
        this.v0 = v0;
        this.u1 = u1;
        this.v1 = v1;
        this.bendU = bendU;
        this.bendV = bendV;
    }

    abstract double u(double s);

    abstract double v(double s);

    abstract double du(double s);

    abstract double dv(double s);

    abstract Piece shifted(double du, double dv);

    /** This piece's share of the area of a closed chain: the integral of {@code (level - v) du}. */
    abstract double area(double level);

    /** Grows one of the boxes to hold this piece. */
    abstract void addTo(double[] boxes, int box);

    /** Whether the piece only closes a chain and bounds nothing. */
    boolean isCut() {
        return false;
    }
}
