package io.swarf.kernel.trim;

import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Uv;

/** An exact arc of a circle on a plane. */
final class CircularPiece extends Piece {
    private static final double QUARTER = Math.PI / 2;

    private final Uv centre;
    private final double radius;
    private final double start;
    private final double sweep;

    CircularPiece(Uv centre, double radius, double start, double sweep) {
        super(
                centre.u() + radius * Math.cos(start),
                centre.v() + radius * Math.sin(start),
                centre.u() + radius * Math.cos(start + sweep),
                centre.v() + radius * Math.sin(start + sweep),
                radius * sweep * sweep / 8,
                radius * sweep * sweep / 8);
        this.centre = centre;
        this.radius = radius;
        this.start = start;
        this.sweep = sweep;
    }

    @Override
    double u(double s) {
        return centre.u() + radius * Math.cos(start + s * sweep);
    }

    @Override
    double v(double s) {
        return centre.v() + radius * Math.sin(start + s * sweep);
    }

    @Override
    double du(double s) {
        return -radius * sweep * Math.sin(start + s * sweep);
    }

    @Override
    double dv(double s) {
        return radius * sweep * Math.cos(start + s * sweep);
    }

    @Override
    Piece shifted(double du, double dv) {
        return new CircularPiece(new Uv(centre.u() + du, centre.v() + dv), radius, start, sweep);
    }

    @Override
    double area(double level) {
        return (level - (v0 + v1) / 2) * (u1 - u0) + radius * radius * (sweep - Math.sin(sweep)) / 2;
    }

    @Override
    void addTo(double[] boxes, int box) {
        BoxTree.include(boxes, box, u0, v0);
        BoxTree.include(boxes, box, u1, v1);
        int first = (int) Math.ceil(Math.min(start, start + sweep) / QUARTER);
        for (int quarter = first; quarter * QUARTER < Math.max(start, start + sweep); quarter++) {
            double reach = (quarter & 2) == 0 ? radius : -radius;
            boolean alongU = (quarter & 1) == 0;
            BoxTree.include(boxes, box, centre.u() + (alongU ? reach : 0), centre.v() + (alongU ? 0 : reach));
        }
    }
}
