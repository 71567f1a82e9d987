package io.swarf.schema.type;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A size that a feature may have, in millimetres, degrees or as a count. */
public enum Dimension {
    DIAMETER("diameter"),
    RADIUS("radius"),
    LENGTH("length"),
    WIDTH("width"),
    DEPTH("depth"),
    HEIGHT("height"),
    BORE_DIAMETER("boreDiameter"),
    SINK_DIAMETER("sinkDiameter"),
    ANGLE("angle"),
    AREA("area"),
    AXIS_ANGLE("axisAngle"),
    AXIS_OFFSET("axisOffset"),
    BORE_DEPTH("boreDepth"),
    CHARACTERS("characters"),
    CORNER_RADIUS("cornerRadius"),
    DRAFT_ANGLE("draftAngle"),
    FLOOR_RADIUS("floorRadius"),
    FLOOR_WIDTH("floorWidth"),
    HEAD_HEIGHT("headHeight"),
    HEAD_WIDTH("headWidth"),
    LEFT_HANDED("leftHanded"),
    MINOR_DIAMETER("minorDiameter"),
    OTHER_ANGLE("otherAngle"),
    PITCH("pitch"),
    SIDE_LENGTH("sideLength"),
    SIDES("sides"),
    SINK_ANGLE("sinkAngle"),
    SMALL_DIAMETER("smallDiameter"),
    STARTS("starts"),
    TEETH("teeth"),
    TIP_ANGLE("tipAngle"),
    TIP_RADIUS("tipRadius");

    private final String key;

    Dimension(String key) {
        this.key = key;
    }

    /** Its name in a result. */
    public String key() {
        return key;
    }

    /** 1 for a length, 2 for an area, and 0 for an angle or a count. */
    public int lengthPower() {
        return switch (this) {
            case AREA -> 2;
            case ANGLE, AXIS_ANGLE, DRAFT_ANGLE, OTHER_ANGLE, SINK_ANGLE, TIP_ANGLE -> 0;
            case CHARACTERS, LEFT_HANDED, SIDES, STARTS, TEETH -> 0;
            default -> 1;
        };
    }

    /** Empty for a name that only a later version knows. */
    public static Optional<Dimension> withKey(String key) {
        for (Dimension dimension : values()) {
            if (dimension.key.equals(key)) {
                return Optional.of(dimension);
            }
        }
        return Optional.empty();
    }

    /** Sizes by their names in a result, in the same order. */
    public static Map<String, Double> byKey(Map<Dimension, Double> sizes) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (Map.Entry<Dimension, Double> size : sizes.entrySet()) {
            named.put(size.getKey().key, size.getValue());
        }
        return named;
    }
}
