package io.swarf.kernel.stock;

import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import org.jspecify.annotations.Nullable;

/**
 * How well a stock lies with a body's faces, and which of two stocks of one shape a shop would take.
 *
 * <p>A face supports a block to which it is square, and a bar about whose axis it is round. Two stocks are compared only
 * on the faces about which they differ, so the two large sides of a plate do not drown the say of its thin edges. Each
 * comparison is linear in faces.
 */
final class Alignment {
    /** A face that lies on the stock needs no cut, and counts this many times its area. */
    private static final double FLUSH_WEIGHT = 3;

    /**
     * The support that any stock has, as a share of the area in question. A stock that all of that area supports thus wins
     * over one with none up to about three times the volume, and one with a hundredth of it up to 5% more.
     */
    private static final double BASE_SUPPORT = 0.1;

    private final Solid solid;
    private final Stock stock;
    private final double[] support;

    Alignment(Solid solid, Stock stock) {
        this.solid = solid;
        this.stock = stock;
        support = new double[solid.body().faces().size()];
        for (int face = 0; face < support.length; face++) {
            if (supports(solid.face(face))) {
                support[face] = MainDirections.weight(solid, face) * (stock.onBoundary(solid, face) ? FLUSH_WEIGHT : 1);
            }
        }
    }

    Stock stock() {
        return stock;
    }

    /** The share of the body's area that supports the stock. */
    double share() {
        return share(true);
    }

    /** The share of the body's area that is round about a bar's axis. */
    double roundShare() {
        return share(false);
    }

    private double share(boolean withFlats) {
        double area = 0;
        for (int face = 0; face < support.length; face++) {
            if (support[face] > 0 && (withFlats || !(solid.face(face).surface() instanceof Plane))) {
                area += solid.area(face);
            }
        }
        return area / solid.area();
    }

    /** Whether this has the more support for the square of its volume. */
    boolean beats(Alignment other) {
        double own = 0;
        double theirs = 0;
        double inQuestion = 0;
        for (int face = 0; face < support.length; face++) {
            boolean shared = support[face] > 0 && other.support[face] > 0;
            if (!shared) {
                own += support[face];
                theirs += other.support[face];
            }
            if (!shared || !(solid.face(face).surface() instanceof Plane)) {
                inQuestion += MainDirections.weight(solid, face);
            }
        }
        double base = BASE_SUPPORT * inQuestion + solid.tolerance().angular() * solid.area();
        double larger = stock.volume() / other.stock.volume();
        // Rounding must not decide between equals, or the winner would depend on the pose.
        return own + base
                > (theirs + base) * larger * larger * (1 + 2 * solid.tolerance().angular());
    }

    private boolean supports(Face face) {
        Vec3 direction = MainDirections.of(face);
        if (stock.shape() == Stock.Shape.BLOCK) {
            return direction != null
                    && (solid.tolerance().parallel(direction, stock.axis(0))
                            || solid.tolerance().parallel(direction, stock.axis(1))
                            || solid.tolerance().parallel(direction, stock.axis(2)));
        }
        if (direction != null && !solid.tolerance().parallel(direction, stock.axis(2))) {
            return false;
        }
        Vec3 centre = onAxis(face);
        return centre == null
                ? face.surface() instanceof Plane
                : new Line(stock.frame().origin(), stock.axis(2)).distance(centre)
                        <= 2 * solid.tolerance().linear()
                                + solid.tolerance().angular()
                                        * centre.distance(stock.frame().origin());
    }

    /** A point on the axis of a round face, or a ball's centre; null for other faces. */
    static @Nullable Vec3 onAxis(Face face) {
        if (face.surface() instanceof Axial axial) {
            return axial.frame().origin();
        }
        return face.surface() instanceof Revolution revolution ? revolution.origin() : null;
    }
}
