package io.swarf.kernel.dxf;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Writes a plane drawing in millimetres as ASCII DXF of release 12, which every cutter's software reads. Arcs stay arcs,
 * and a loop stays one closed entity.
 */
public final class Dxf {
    /** Nanometres: finer than any machine, and as fine as a bulge needs to be. */
    private static final int DECIMALS = 9;

    /** A loop that keeps within this many millimetres of a circle is written as one. */
    private static final double ROUNDNESS = 1e-6;

    private static final int LONGEST_TEXT = 200;
    private static final int MILLIMETRES = 4;

    /** The first colours of AutoCAD's index. */
    public enum Colour {
        RED(1),
        YELLOW(2),
        GREEN(3),
        CYAN(4),
        BLUE(5),
        MAGENTA(6),
        /** Black on a light ground, white on a dark one. */
        INK(7),
        GREY(8);

        private final int index;

        Colour(int index) {
            this.index = index;
        }
    }

    /**
     * A layer.
     *
     * @param name at most 31 capitals, digits, hyphens and underscores
     */
    public record Layer(String name, Colour colour, boolean dashed) {
        public Layer {
            if (!name.matches("[A-Z0-9_-]{1,31}")) {
                throw new IllegalArgumentException("A DXF layer cannot be named '" + name + "'.");
            }
        }
    }

    private final Set<Layer> layers = new LinkedHashSet<>();
    private final StringBuilder entities = new StringBuilder();
    private Interval xs = Interval.EMPTY;
    private Interval ys = Interval.EMPTY;

    /** Lists a layer even if nothing is drawn on it, so that a cutter's mapping of layers holds for every file. */
    public Dxf layer(Layer layer) {
        layers.add(layer);
        return this;
    }

    /** A line or an arc. */
    public Dxf span(Layer layer, Span span) {
        include(span);
        if (!span.isArc()) {
            start("LINE", layer);
            point(entities, 10, span.start());
            point(entities, 11, span.end());
            return this;
        }
        Span anticlockwise = span.bulge() > 0 ? span : span.reversed();
        start("ARC", layer);
        point(entities, 10, span.centre());
        write(entities, 40, span.radius());
        write(entities, 50, degrees(anticlockwise.start().minus(span.centre()).angle()));
        write(entities, 51, degrees(anticlockwise.end().minus(span.centre()).angle()));
        return this;
    }

    public Dxf circle(Layer layer, Point2 centre, double radius) {
        Contour.circle(centre, radius).spans().forEach(this::include);
        start("CIRCLE", layer);
        point(entities, 10, centre);
        write(entities, 40, radius);
        return this;
    }

    /** A circle where the loop is one, else a closed polyline with bulges. */
    public Dxf contour(Layer layer, Contour contour) {
        Span first = contour.span(0);
        if (first.isArc() && contour.isCircle(ROUNDNESS)) {
            return circle(layer, first.centre(), first.radius());
        }
        start("POLYLINE", layer);
        write(entities, 66, 1);
        point(entities, 10, new Point2(0, 0));
        write(entities, 70, 1);
        for (Span span : contour.spans()) {
            include(span);
            start("VERTEX", layer);
            point(entities, 10, span.start());
            if (span.isArc()) {
                write(entities, 42, span.bulge());
            }
        }
        start("SEQEND", layer);
        return this;
    }

    /** One line of text, standing on its middle at a point, at an angle in radians. Any characters are safe. */
    public Dxf text(Layer layer, Point2 at, double height, double angle, String text) {
        start("TEXT", layer);
        point(entities, 10, at);
        write(entities, 40, height);
        write(entities, 1, escaped(text));
        write(entities, 50, degrees(angle));
        write(entities, 72, 1);
        point(entities, 11, at);
        return this;
    }

    public byte[] bytes() {
        StringBuilder out = new StringBuilder();
        section(out, "HEADER");
        write(out, 9, "$ACADVER", 1, "AC1009", 9, "$INSUNITS", 70, MILLIMETRES);
        if (xs.isBounded()) {
            write(out, 9, "$EXTMIN");
            point(out, 10, new Point2(xs.min(), ys.min()));
            write(out, 9, "$EXTMAX");
            point(out, 10, new Point2(xs.max(), ys.max()));
        }
        write(out, 0, "ENDSEC");
        section(out, "TABLES");
        write(out, 0, "TABLE", 2, "LTYPE", 70, 2);
        write(out, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0.0);
        write(out, 0, "LTYPE", 2, "DASHED", 70, 0, 3, "Dashed", 72, 65, 73, 2, 40, 3.0, 49, 2.0, 49, -1.0);
        write(out, 0, "ENDTAB", 0, "TABLE", 2, "LAYER", 70, layers.size());
        for (Layer layer : layers) {
            write(
                    out,
                    0,
                    "LAYER",
                    2,
                    layer.name,
                    70,
                    0,
                    62,
                    layer.colour.index,
                    6,
                    layer.dashed ? "DASHED" : "CONTINUOUS");
        }
        write(out, 0, "ENDTAB", 0, "ENDSEC");
        section(out, "ENTITIES");
        out.append(entities);
        write(out, 0, "ENDSEC", 0, "EOF");
        return out.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private void start(String type, Layer layer) {
        layers.add(layer);
        write(entities, 0, type, 8, layer.name);
    }

    private void include(Span span) {
        xs = xs.union(span.extent(new Point2(1, 0)));
        ys = ys.union(span.extent(new Point2(0, 1)));
    }

    private static void section(StringBuilder out, String name) {
        write(out, 0, "SECTION", 2, name);
    }

    private static void point(StringBuilder out, int code, Point2 point) {
        write(out, code, point.x(), code + 10, point.y(), code + 20, 0.0);
    }

    /** Writes group codes, each followed by its value. */
    private static void write(StringBuilder out, Object... groups) {
        for (Object item : groups) {
            out.append(item instanceof Double number ? plain(number) : item).append("\r\n");
        }
    }

    private static String plain(double number) {
        BigDecimal rounded = BigDecimal.valueOf(number)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return rounded.setScale(Math.max(1, rounded.scale())).toPlainString();
    }

    private static double degrees(double angle) {
        return Math.toDegrees(Interval.TURN.wrap(angle));
    }

    /** Whatever is not plain ASCII, and the three characters that start DXF's own codes, go by their Unicode number. */
    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length() && out.length() < LONGEST_TEXT; i++) {
            char c = Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i);
            boolean plain = c <= '~' && "\\^%".indexOf(c) < 0;
            out.append(plain ? String.valueOf(c) : String.format(Locale.ROOT, "\\U+%04X", (int) c));
        }
        return out.toString();
    }
}
