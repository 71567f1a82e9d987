package io.swarf.schema.type;

import static io.swarf.schema.type.Dimension.ANGLE;
import static io.swarf.schema.type.Dimension.AREA;
import static io.swarf.schema.type.Dimension.AXIS_ANGLE;
import static io.swarf.schema.type.Dimension.AXIS_OFFSET;
import static io.swarf.schema.type.Dimension.BORE_DEPTH;
import static io.swarf.schema.type.Dimension.BORE_DIAMETER;
import static io.swarf.schema.type.Dimension.CHARACTERS;
import static io.swarf.schema.type.Dimension.CORNER_RADIUS;
import static io.swarf.schema.type.Dimension.DEPTH;
import static io.swarf.schema.type.Dimension.DIAMETER;
import static io.swarf.schema.type.Dimension.DRAFT_ANGLE;
import static io.swarf.schema.type.Dimension.FLOOR_RADIUS;
import static io.swarf.schema.type.Dimension.FLOOR_WIDTH;
import static io.swarf.schema.type.Dimension.HEAD_HEIGHT;
import static io.swarf.schema.type.Dimension.HEAD_WIDTH;
import static io.swarf.schema.type.Dimension.HEIGHT;
import static io.swarf.schema.type.Dimension.LEFT_HANDED;
import static io.swarf.schema.type.Dimension.LENGTH;
import static io.swarf.schema.type.Dimension.MINOR_DIAMETER;
import static io.swarf.schema.type.Dimension.OTHER_ANGLE;
import static io.swarf.schema.type.Dimension.PITCH;
import static io.swarf.schema.type.Dimension.RADIUS;
import static io.swarf.schema.type.Dimension.SIDES;
import static io.swarf.schema.type.Dimension.SIDE_LENGTH;
import static io.swarf.schema.type.Dimension.SINK_ANGLE;
import static io.swarf.schema.type.Dimension.SINK_DIAMETER;
import static io.swarf.schema.type.Dimension.SMALL_DIAMETER;
import static io.swarf.schema.type.Dimension.STARTS;
import static io.swarf.schema.type.Dimension.TEETH;
import static io.swarf.schema.type.Dimension.TIP_ANGLE;
import static io.swarf.schema.type.Dimension.TIP_RADIUS;
import static io.swarf.schema.type.Dimension.WIDTH;
import static io.swarf.schema.type.Trait.BEVEL;
import static io.swarf.schema.type.Trait.BLIND;
import static io.swarf.schema.type.Trait.BROACHED;
import static io.swarf.schema.type.Trait.CATCH_ALL;
import static io.swarf.schema.type.Trait.CHANNEL;
import static io.swarf.schema.type.Trait.CONTOURED_OUTSIDE;
import static io.swarf.schema.type.Trait.CROSSWISE;
import static io.swarf.schema.type.Trait.DIVISIBLE;
import static io.swarf.schema.type.Trait.DOVETAILED;
import static io.swarf.schema.type.Trait.EDGE_FINISH;
import static io.swarf.schema.type.Trait.FACING;
import static io.swarf.schema.type.Trait.FORM_TOOL;
import static io.swarf.schema.type.Trait.HELICAL;
import static io.swarf.schema.type.Trait.HOLE;
import static io.swarf.schema.type.Trait.LETTERING;
import static io.swarf.schema.type.Trait.MILLED_INSIDE;
import static io.swarf.schema.type.Trait.PRESSED;
import static io.swarf.schema.type.Trait.PROTRUSION;
import static io.swarf.schema.type.Trait.REVOLVED;
import static io.swarf.schema.type.Trait.SAWN;
import static io.swarf.schema.type.Trait.SEATS_HEAD;
import static io.swarf.schema.type.Trait.STEPPED;
import static io.swarf.schema.type.Trait.SURFACED;
import static io.swarf.schema.type.Trait.TAPERED;
import static io.swarf.schema.type.Trait.TOOTHED;
import static io.swarf.schema.type.Trait.TURNED_OUTSIDE;
import static io.swarf.schema.type.Trait.UNCUT;

import io.swarf.schema.Feature;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Each feature type, with the dimensions that it may have and its traits. */
@SuppressWarnings("ImmutableEnumChecker") // The sets are never changed or shown.
public enum FeatureType implements Traits {
    THROUGH_HOLE(hole(), HOLE, REVOLVED),
    BLIND_HOLE(hole(), HOLE, REVOLVED, BLIND),
    TAPERED_HOLE(hole(SMALL_DIAMETER, ANGLE), HOLE, REVOLVED, TAPERED),
    BLIND_TAPERED_HOLE(hole(SMALL_DIAMETER, ANGLE), HOLE, REVOLVED, TAPERED, BLIND),
    COUNTERSUNK_HOLE(hole(SINK_DIAMETER, SINK_ANGLE), HOLE, REVOLVED, SEATS_HEAD),
    BLIND_COUNTERSUNK_HOLE(hole(SINK_DIAMETER, SINK_ANGLE), HOLE, REVOLVED, BLIND),
    COUNTERBORE(hole(BORE_DIAMETER, BORE_DEPTH), HOLE, REVOLVED, SEATS_HEAD),
    BLIND_COUNTERBORE(hole(BORE_DIAMETER, BORE_DEPTH), HOLE, REVOLVED, BLIND),
    STEPPED_HOLE(hole(), HOLE, REVOLVED, STEPPED),
    CROSS_HOLE(hole(), HOLE, REVOLVED, CROSSWISE),
    BLIND_CROSS_HOLE(hole(), HOLE, REVOLVED, CROSSWISE, BLIND),
    UNDERCUT(sizes(DIAMETER, WIDTH), REVOLVED, FORM_TOOL),
    TRIANGULAR_HOLE(milled(SIDES, SIDE_LENGTH), MILLED_INSIDE),
    MULTI_FACET_HOLE(milled(SIDES, SIDE_LENGTH), MILLED_INSIDE),
    CUTOUT(milled(SIDES, SIDE_LENGTH), MILLED_INSIDE),
    POCKET(milled(SIDES, SIDE_LENGTH), CHANNEL, MILLED_INSIDE),
    RING_GROOVE(sizes(DIAMETER, WIDTH, DEPTH, FLOOR_WIDTH), REVOLVED, MILLED_INSIDE, FORM_TOOL),
    VIRTUAL_POCKET(sizes(LENGTH, WIDTH, DEPTH), UNCUT, DIVISIBLE, CATCH_ALL),
    SLOT(milled(), CHANNEL, MILLED_INSIDE),
    BLIND_SLOT(milled(), CHANNEL, MILLED_INSIDE, BLIND),
    T_SLOT(milled(HEAD_WIDTH, HEAD_HEIGHT), CHANNEL, MILLED_INSIDE, FORM_TOOL),
    BLIND_T_SLOT(milled(HEAD_WIDTH, HEAD_HEIGHT), CHANNEL, MILLED_INSIDE, FORM_TOOL, BLIND),
    V_SLOT(milled(ANGLE), CHANNEL),
    BLIND_V_SLOT(milled(ANGLE), CHANNEL, BLIND),
    CURVED_SLOT(milled(RADIUS), CHANNEL, MILLED_INSIDE),
    BLIND_CURVED_SLOT(milled(RADIUS), CHANNEL, MILLED_INSIDE, BLIND),
    DOVETAIL(milled(FLOOR_WIDTH, ANGLE, OTHER_ANGLE), CHANNEL, MILLED_INSIDE, FORM_TOOL, DOVETAILED),
    BLIND_DOVETAIL(milled(FLOOR_WIDTH, ANGLE, OTHER_ANGLE), CHANNEL, MILLED_INSIDE, FORM_TOOL, DOVETAILED, BLIND),
    INVERTED_DOVETAIL(milled(FLOOR_WIDTH, ANGLE), CHANNEL, MILLED_INSIDE),
    BLIND_INVERTED_DOVETAIL(milled(FLOOR_WIDTH, ANGLE), CHANNEL, MILLED_INSIDE, BLIND),
    PATH_SLOT(milled(RADIUS, ANGLE), CHANNEL, MILLED_INSIDE),
    SIDE_GROOVE(milled(), FORM_TOOL),
    SLIT(milled(), FORM_TOOL, SAWN),
    KEYWAY(milled(), FORM_TOOL, BROACHED),
    STEP(milled(ANGLE)),
    SLANT_STEP(milled(ANGLE)),
    BLIND_STEP(milled(RADIUS), BLIND),
    EXTERNAL_CYLINDER(sizes(DIAMETER, LENGTH, AXIS_OFFSET), REVOLVED, TURNED_OUTSIDE),
    EXTERNAL_CONE(sizes(DIAMETER, SMALL_DIAMETER, LENGTH, ANGLE), REVOLVED, TURNED_OUTSIDE),
    GROOVE(sizes(DIAMETER, WIDTH, DEPTH), REVOLVED, FORM_TOOL),
    SPHERE(sizes(RADIUS), REVOLVED, TURNED_OUTSIDE),
    TURNED_CONTOUR(sizes(DIAMETER, SMALL_DIAMETER, LENGTH, RADIUS), REVOLVED, TURNED_OUTSIDE),
    THREAD(sizes(DIAMETER, MINOR_DIAMETER, PITCH, LENGTH, STARTS, LEFT_HANDED), HELICAL, UNCUT),
    GEAR_TEETH(sizes(TEETH, DIAMETER, SMALL_DIAMETER, WIDTH), CONTOURED_OUTSIDE, TOOTHED),
    CHAMFER(sizes(LENGTH, WIDTH, DEPTH, ANGLE), EDGE_FINISH, BEVEL, DIVISIBLE),
    OBTUSE_CHAMFER(sizes(LENGTH, WIDTH, DEPTH, ANGLE), EDGE_FINISH, BEVEL, DIVISIBLE),
    ROUND(sizes(RADIUS, LENGTH), EDGE_FINISH, DIVISIBLE),
    FILLET(sizes(RADIUS, LENGTH), EDGE_FINISH, UNCUT, DIVISIBLE),
    BOSS(sizes(DIAMETER, LENGTH, WIDTH, HEIGHT), PROTRUSION, UNCUT),
    ISLAND(sizes(DIAMETER, LENGTH, WIDTH, HEIGHT), PROTRUSION, UNCUT),
    TEXT(sizes(LENGTH, WIDTH, DEPTH, CHARACTERS), LETTERING),
    /** Published as {@link #TEXT}. */
    RAISED_TEXT(sizes(LENGTH, WIDTH, HEIGHT, CHARACTERS), LETTERING, PROTRUSION, UNCUT),
    BEND(sizes(ANGLE, RADIUS, LENGTH), UNCUT, PRESSED),
    FORMED_DETAIL(sizes(DIAMETER, LENGTH, WIDTH, HEIGHT), UNCUT, PRESSED),
    PLANAR_FACE(sizes(DIAMETER, SMALL_DIAMETER, LENGTH, WIDTH), FACING),
    OUTLINE(sizes(LENGTH, WIDTH, DEPTH), CONTOURED_OUTSIDE, DIVISIBLE),
    FREEFORM(sizes(AREA), SURFACED, UNCUT, DIVISIBLE, CATCH_ALL);

    private static final Map<String, FeatureType> BY_NAME = new HashMap<>();

    static {
        for (FeatureType type : values()) {
            BY_NAME.put(type.name(), type);
        }
    }

    private final Set<Dimension> dimensions;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

    FeatureType(Set<Dimension> dimensions, Trait... traits) {
        this.dimensions = dimensions;
        Collections.addAll(this.traits, traits);
    }

    /** Empty for a type that only a later version knows. */
    public static Optional<FeatureType> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** The type behind a published name, which for lettering takes its dimensions to tell. */
    public static Optional<FeatureType> of(String name, Set<String> dimensionKeys) {
        return named(name).map(type -> type == TEXT && dimensionKeys.contains(HEIGHT.key()) ? RAISED_TEXT : type);
    }

    /** Whether a result's feature has a trait; one of an unknown type has none. */
    public static boolean has(Feature feature, Trait trait) {
        Optional<FeatureType> type =
                of(feature.getType(), feature.getDimensions().keySet());
        return type.isPresent() && type.get().is(trait);
    }

    /** Its name in a result. */
    public String publicName() {
        return this == RAISED_TEXT ? TEXT.name() : name();
    }

    @Override
    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean mayHave(Dimension dimension) {
        return dimensions.contains(dimension);
    }

    /** Its form that a floor or an end wall stops; itself where it has none. */
    public FeatureType blind() {
        return this == THROUGH_HOLE ? BLIND_HOLE : BY_NAME.getOrDefault("BLIND_" + name(), this);
    }

    private static Set<Dimension> hole(Dimension... more) {
        return with(sizes(DIAMETER, DEPTH, TIP_ANGLE, TIP_RADIUS, AXIS_OFFSET, AXIS_ANGLE), more);
    }

    private static Set<Dimension> milled(Dimension... more) {
        return with(sizes(LENGTH, WIDTH, DEPTH, CORNER_RADIUS, FLOOR_RADIUS, DRAFT_ANGLE), more);
    }

    private static Set<Dimension> sizes(Dimension... all) {
        return with(EnumSet.noneOf(Dimension.class), all);
    }

    private static Set<Dimension> with(Set<Dimension> dimensions, Dimension... more) {
        Collections.addAll(dimensions, more);
        return dimensions;
    }
}
