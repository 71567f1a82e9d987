package io.swarf.library;

import io.swarf.kernel.math.Figures;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.colour.ColouredStep;
import io.swarf.parser.colour.FaceGroup;
import io.swarf.schema.BodyResult;
import io.swarf.schema.FaceResult;
import io.swarf.schema.FaceRole;
import io.swarf.schema.Feature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A user's own STEP file with each feature's faces coloured and named. Features of one type and size share a colour, so
 * that one selection picks all that one tool cuts.
 */
public final class ColouredPart {
    private static final int STOCK = 0xB4BCC6;
    private static final int UNEXPLAINED = 0xFF0000;

    /** Steps of this share of a turn never meet, and keep neighbours far apart. */
    private static final double GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

    private ColouredPart() {}

    /** The plain text of a file, given the results of some of its own bodies; not of those in files that it refers to. */
    public static byte[] step(byte[] file, List<BodyResult> bodies, ReadLimits limits) {
        List<FaceGroup> groups = new ArrayList<>();
        Map<String, Integer> colours = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (BodyResult body : bodies) {
            for (Feature feature : body.getFeatures()) {
                int colour = colours.computeIfAbsent(kind(feature), unused -> colour(colours.size()));
                List<Integer> own = new ArrayList<>(feature.getFaces());
                own.removeIf(face -> !taken.add(face));
                groups.add(new FaceGroup(body.getId(), feature.getId() + " " + feature.getType(), colour, own));
            }
            for (FaceRole role : List.of(FaceRole.STOCK, FaceRole.UNEXPLAINED)) {
                List<Integer> faces = new ArrayList<>();
                for (FaceResult face : body.getFaces()) {
                    if (face.getRole() == role && taken.add(face.getId())) {
                        faces.add(face.getId());
                    }
                }
                groups.add(
                        new FaceGroup(body.getId(), role.name(), role == FaceRole.STOCK ? STOCK : UNEXPLAINED, faces));
            }
        }
        return ColouredStep.of(file, limits, groups);
    }

    private static String kind(Feature feature) {
        StringBuilder kind = new StringBuilder(feature.getType());
        new TreeMap<>(feature.getDimensions())
                .forEach((name, size) -> kind.append(name).append(Figures.text(size)));
        return kind.toString();
    }

    /** Hues other than red, at seven strengths. */
    private static int colour(int index) {
        double hue = 0.08 + 0.84 * (index * GOLDEN_SHARE % 1);
        double swing = 110 - 9 * (index % 7);
        int colour = 0;
        for (int channel = 0; channel < 3; channel++) {
            colour = colour << 8 | (int) Math.round(140 + swing * Math.cos(2 * Math.PI * (hue - channel / 3.0)));
        }
        return colour;
    }
}
