package io.swarf.kernel.profile;

import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A section's name and its sizes as a catalogue gives them.
 *
 * <p>An open section is named by the sides of its box that it lies along. The name holds only if its sizes give the
 * section's true area, so a lipped channel or a slotted extrusion is {@link Kind#OTHER}.
 *
 * @param sizes by name, in the order in which a designation lists them
 */
public record StandardSection(Kind kind, Map<String, Double> sizes) {
    public enum Kind {
        ROUND_TUBE,
        SQUARE_TUBE,
        RECTANGULAR_TUBE,
        ANGLE,
        CHANNEL,
        BEAM,
        TEE,
        OTHER;

        /** Its name at the start of a designation. */
        public String title() {
            String words = this == OTHER ? "SECTION" : name().replace('_', ' ');
            return words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
        }
    }

    /** Root and toe radii and a tube's corners change the area by less than this share. */
    private static final double AREA_ERROR = 0.12;

    /** A leg is straight along this share of its side of the box; its radii take the rest. */
    private static final double STRAIGHT_SHARE = 0.5;

    /** Sizes that differ by less than this share of the section's width are one size. */
    private static final double SAME = 1e-3;

    private static final int STEPS = 400;
    private static final int HALVINGS = 30;

    /** Names a section whose box is centred on the origin, with its longer side along x. */
    static StandardSection of(Region section) {
        double width = section.xs().length();
        double height = section.ys().length();
        StandardSection named = switch (section.contours().size()) {
            case 1 -> open(section);
            case 2 -> tube(section, width, height);
            default -> null;
        };
        return named != null ? named : other(width, height);
    }

    static StandardSection other(double width, double height) {
        return of(Kind.OTHER, List.of("width", "height"), width, height);
    }

    private static StandardSection of(Kind kind, List<String> names, double... values) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            sizes.put(names.get(i), values[i]);
        }
        return new StandardSection(kind, sizes);
    }

    private static @Nullable StandardSection tube(Region section, double width, double height) {
        double wall = thickness(section, new Point2(0, height / 2), new Point2(0, -1));
        boolean square = width - height <= SAME * width;
        if (Math.abs(wall - thickness(section, new Point2(width / 2, 0), new Point2(-1, 0))) > SAME * width) {
            return null;
        }
        if (section.spans().stream()
                .allMatch(span -> span.isArc() && span.centre().length() <= SAME * width)) {
            return of(Kind.ROUND_TUBE, List.of("diameter", "wall"), width, wall);
        }
        return sidesAlong(section).size() == 4 && hasArea(section, 2 * wall * (width + height - 2 * wall))
                ? of(
                        square ? Kind.SQUARE_TUBE : Kind.RECTANGULAR_TUBE,
                        List.of("width", "height", "wall"),
                        width,
                        height,
                        wall)
                : null;
    }

    private static @Nullable StandardSection open(Region section) {
        List<Point2> sides = sidesAlong(section);
        if (sides.isEmpty() || sides.size() == 4) {
            return null;
        }
        Point2 sum = sides.stream().reduce(new Point2(0, 0), Point2::plus);
        // A channel's back, a beam's or a tee's flange, or an angle's longer leg.
        Point2 out = sides.size() == 3 ? sum : sides.get(0);
        Point2 side = sides.size() == 2 && sum.length() > 0 ? sides.get(1) : out.left();
        double along = section.extent(side).length();
        double across = section.extent(out).length();
        if (sides.size() == 3 || (sides.size() == 2 && sum.length() > 0)) {
            double back = thickness(section, out.times(across / 2), out.times(-1));
            double leg = thickness(section, side.times(along / 2), side.times(-1));
            if (!hasArea(section, along * back + (sides.size() - 1) * leg * (across - back))) {
                return null;
            }
            if (sides.size() == 3) {
                return of(Kind.CHANNEL, List.of("height", "width", "web", "flange"), along, across, back, leg);
            }
            return Math.abs(back - leg) <= SAME * along
                    ? of(Kind.ANGLE, List.of("width", "height", "wall"), along, across, back)
                    : null;
        }
        double flange = thickness(section, out.times(across / 2).plus(side, along / 4), out.times(-1));
        double web = 2 * thickness(section, new Point2(0, 0), side);
        return web > 0 && hasArea(section, sides.size() * flange * (along - web) + web * across)
                ? of(
                        sides.size() == 2 ? Kind.BEAM : Kind.TEE,
                        List.of("height", "width", "web", "flange"),
                        across,
                        along,
                        web,
                        flange)
                : null;
    }

    /** The outward normals of the box's sides that the section lies along, the longer sides first. */
    private static List<Point2> sidesAlong(Region section) {
        double slack = SAME * section.xs().length();
        return Stream.of(new Point2(0, 1), new Point2(0, -1), new Point2(1, 0), new Point2(-1, 0))
                .filter(out -> section.spans().stream()
                                .filter(span -> !span.isArc()
                                        && span.extent(out).min()
                                                >= section.extent(out).max() - slack)
                                .mapToDouble(Span::length)
                                .sum()
                        > STRAIGHT_SHARE * section.extent(out.left()).length())
                .toList();
    }

    private static boolean hasArea(Region section, double area) {
        return Math.abs(section.area() - area) <= AREA_ERROR * area;
    }

    /** How far the section goes on from a point in it or on its edge. */
    private static double thickness(Region section, Point2 from, Point2 direction) {
        double step = section.extent(direction).length() / STEPS;
        double inside = 0;
        while (section.contains(from.plus(direction, inside + step))) {
            inside += step;
        }
        for (int i = 0; i < HALVINGS; i++) {
            step /= 2;
            inside += section.contains(from.plus(direction, inside + step)) ? step : 0;
        }
        return inside;
    }
}
