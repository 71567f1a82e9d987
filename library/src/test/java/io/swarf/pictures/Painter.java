package io.swarf.pictures;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.mesh.Mesh;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Draws a mesh with coloured faces and dark edges, by a depth buffer and without a display or a graphics card. */
public final class Painter {
    private static final int OVERSAMPLING = 2;
    private static final double MARGIN = 0.04;
    private static final int EDGE = 0x30343a;
    private static final int BACKGROUND = 0xffffff;
    private static final Vec3 LIGHT = new Vec3(-0.35, 0.55, 0.76).unit();

    /** Edges are lifted this many pixels towards the eye, so that their own faces do not hide them. */
    private static final double EDGE_LIFT = 3;

    /** The inside of a part that is cut open. */
    private static final Color CUT = new Color(0x8a9099);

    private final int width;
    private final int height;
    private final int[] pixels;
    private final double[] depths;
    private final Vec3[] points;
    private double nearest = Double.POSITIVE_INFINITY;
    private Vec3 cutNormal = Vec3.ZERO;

    private Painter(Mesh mesh, int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
        depths = new double[pixels.length];
        Arrays.fill(pixels, BACKGROUND);
        Arrays.fill(depths, Double.NEGATIVE_INFINITY);
        points = new Vec3[mesh.positions().length / 3];
    }

    /**
     * The mesh seen from the view's z axis, with its y axis up.
     *
     * @param cutAway what lies on this side of the view's origin is left out; the zero vector leaves out nothing
     */
    public static BufferedImage paint(
            Mesh mesh, IntFunction<Color> colourOfFace, Frame view, Vec3 cutAway, int width, int height) {
        Painter painter = new Painter(mesh, OVERSAMPLING * width, OVERSAMPLING * height);
        painter.project(mesh, view, cutAway);
        int[] corners = mesh.triangles();
        for (int i = 0; i < mesh.triangleCount(); i++) {
            painter.fill(
                    corners[3 * i],
                    corners[3 * i + 1],
                    corners[3 * i + 2],
                    colourOfFace.apply(mesh.triangleFaces()[i]));
        }
        for (int[] polyline : mesh.edgePolylines()) {
            for (int i = 1; i < polyline.length; i++) {
                painter.stroke(painter.points[polyline[i - 1]], painter.points[polyline[i]]);
            }
        }
        return painter.averaged();
    }

    private void project(Mesh mesh, Frame view, Vec3 cutAway) {
        Interval xs = Interval.EMPTY;
        Interval ys = Interval.EMPTY;
        for (int i = 0; i < points.length; i++) {
            points[i] = view.toLocal(mesh.position(i));
            xs = xs.including(points[i].x());
            ys = ys.including(points[i].y());
        }
        double scale = (1 - 2 * MARGIN) * Math.min(width / xs.length(), height / ys.length());
        Vec3 shift = new Vec3(width / 2.0 - scale * xs.mid(), height / 2.0 - scale * ys.mid(), 0);
        for (int i = 0; i < points.length; i++) {
            points[i] = shift.plus(points[i], scale);
        }
        cutNormal = view.directionToLocal(cutAway);
        nearest = shift.dot(cutNormal);
    }

    private void fill(int first, int second, int third, Color colour) {
        Vec3 a = points[first];
        Vec3 b = points[second];
        Vec3 c = points[third];
        Vec3 normal = b.minus(a).cross(c.minus(a));
        if (normal.z() == 0) {
            return;
        }
        int rgb = normal.z() > 0 ? shaded(colour, normal.unit()) : CUT.getRGB();
        int right = (int) Math.min(width - 1, Math.max(a.x(), Math.max(b.x(), c.x())));
        int top = (int) Math.min(height - 1, Math.max(a.y(), Math.max(b.y(), c.y())));
        for (int y = (int) Math.ceil(Math.min(a.y(), Math.min(b.y(), c.y()))); y <= top; y++) {
            for (int x = (int) Math.ceil(Math.min(a.x(), Math.min(b.x(), c.x()))); x <= right; x++) {
                double atA = side(b, c, x, y) / normal.z();
                double atB = side(c, a, x, y) / normal.z();
                double atC = side(a, b, x, y) / normal.z();
                if (atA >= 0 && atB >= 0 && atC >= 0) {
                    plot(x, y, atA * a.z() + atB * b.z() + atC * c.z(), 0, rgb);
                }
            }
        }
    }

    private static double side(Vec3 from, Vec3 to, int x, int y) {
        return (to.x() - from.x()) * (y - from.y()) - (to.y() - from.y()) * (x - from.x());
    }

    private static int shaded(Color colour, Vec3 normal) {
        double light = 0.55 + 0.45 * Math.max(0, normal.dot(LIGHT));
        return new Color((int) (light * colour.getRed()), (int) (light * colour.getGreen()), (int)
                        (light * colour.getBlue()))
                .getRGB();
    }

    private void stroke(Vec3 from, Vec3 to) {
        int steps = 1 + (int) Math.hypot(to.x() - from.x(), to.y() - from.y());
        for (int step = 0; step <= steps; step++) {
            Vec3 point = from.plus(to.minus(from), (double) step / steps);
            for (int corner = 0; corner < 4; corner++) {
                plot((int) point.x() + corner % 2, (int) point.y() + corner / 2, point.z(), EDGE_LIFT, EDGE);
            }
        }
    }

    /** Seen through a cut, the back of a face stands for the material before it, and so lies on the cutting plane. */
    private void plot(int x, int y, double depth, double lift, int rgb) {
        double beyondCut = cutNormal.x() * x + cutNormal.y() * y + cutNormal.z() * depth - nearest;
        if (beyondCut <= 0 && x < width && y < height && depth + lift > depths[y * width + x]) {
            boolean inside = rgb == CUT.getRGB() && !cutNormal.equals(Vec3.ZERO);
            depths[y * width + x] = depth + (inside ? 2 * EDGE_LIFT : lift);
            pixels[y * width + x] = rgb;
        }
    }

    private BufferedImage averaged() {
        BufferedImage image =
                new BufferedImage(width / OVERSAMPLING, height / OVERSAMPLING, BufferedImage.TYPE_INT_RGB);
        int samples = OVERSAMPLING * OVERSAMPLING;
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int rgb = 0;
                for (int shift = 0; shift < 24; shift += 8) {
                    int sum = 0;
                    for (int i = 0; i < samples; i++) {
                        sum += pixels[
                                                (OVERSAMPLING * y + i / OVERSAMPLING) * width
                                                        + OVERSAMPLING * x
                                                        + i % OVERSAMPLING]
                                        >> shift
                                & 0xff;
                    }
                    rgb |= (sum / samples) << shift;
                }
                image.setRGB(x, image.getHeight() - 1 - y, rgb);
            }
        }
        return image;
    }
}
