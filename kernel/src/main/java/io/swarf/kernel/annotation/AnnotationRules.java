package io.swarf.kernel.annotation;

import io.swarf.schema.Annotation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What makes one annotation well formed, whatever body it is put on. Follows ASME Y14.5 for the use of datums. */
final class AnnotationRules {
    static final String DATUM = "DATUM";

    private static final Set<String> FORM = Set.of("STRAIGHTNESS", "FLATNESS", "ROUNDNESS", "CYLINDRICITY");
    private static final Set<String> DATUM_OPTIONAL = Set.of("POSITION", "LINE_PROFILE", "SURFACE_PROFILE");
    private static final Set<String> DATUM_REQUIRED = Set.of(
            "PARALLELISM",
            "PERPENDICULARITY",
            "ANGULARITY",
            "CONCENTRICITY",
            "COAXIALITY",
            "SYMMETRY",
            "CIRCULAR_RUNOUT",
            "TOTAL_RUNOUT");
    private static final Set<String> SIZES =
            Set.of("DIAMETER", "RADIUS", "SPHERICAL_DIAMETER", "SIZE", "DISTANCE", "ANGLE");
    private static final List<String> CONDITIONS = List.of("SAWN", "ROLLED", "MACHINED");
    private static final List<String> SIDES = List.of("+X", "-X", "+Y", "-Y", "+Z", "-Z", "ROUND");
    private static final List<String> ZONES = List.of("CYLINDRICAL", "SPHERICAL");
    private static final Pattern LABEL = Pattern.compile("[A-Z][A-Z0-9]{0,7}");
    private static final Pattern FIT = Pattern.compile("([A-Z]{1,2}|[a-z]{1,2})[0-9]{1,2}");
    private static final int MOST_DATUMS = 3;

    private final Annotation annotation;

    private AnnotationRules(Annotation annotation) {
        this.annotation = annotation;
    }

    static void check(Annotation annotation) {
        new AnnotationRules(annotation).check();
    }

    private void check() {
        String kind = annotation.getKind();
        String text = annotation.getText();
        boolean geometric = FORM.contains(kind) || DATUM_OPTIONAL.contains(kind) || DATUM_REQUIRED.contains(kind);
        if (geometric) {
            checkGeometric(kind);
        } else if (SIZES.contains(kind)) {
            checkSize();
        } else if (kind.equals(DATUM)) {
            requireFaces();
            require(
                    text != null && LABEL.matcher(text).matches(),
                    "needs a label of capital letters, such as A, in text");
        } else if (kind.equals("ROUGHNESS")) {
            requirePositiveValue();
        } else if (kind.equals("MATERIAL") || kind.equals("NOTE")) {
            require(text != null && !text.isBlank(), "needs a text");
        } else if (kind.equals("STOCK_CONDITION")) {
            require(text != null && CONDITIONS.contains(text), "needs one of " + CONDITIONS + " in text");
            require(annotation.getFaces().isEmpty(), "applies to a stockSide, not to faces");
        } else {
            throw new RefusedInputException(annotation, "has the unknown kind '" + kind + "'");
        }
        String side = annotation.getStockSide();
        require(side == null || kind.equals("STOCK_CONDITION"), "names a stockSide, which only a STOCK_CONDITION has");
        require(
                side == null || SIDES.contains(side),
                "names the stock side '" + side + "', which is not one of " + SIDES);
        require(geometric || annotation.getDatums().isEmpty(), "names datums, which only a geometric tolerance has");
    }

    private void checkGeometric(String kind) {
        requireFaces();
        Double value = annotation.getValue();
        // A zero zone is how Y14.5 gives the whole tolerance to a material condition.
        if (value == null || value != 0 || annotation.getModifiers().isEmpty()) {
            requirePositiveValue();
        }
        List<String> datums = annotation.getDatums();
        require(!FORM.contains(kind) || datums.isEmpty(), "is a form tolerance, which takes no datum");
        require(
                !DATUM_REQUIRED.contains(kind) || !datums.isEmpty(),
                "is a " + kind + " tolerance, which needs a datum");
        require(datums.size() <= MOST_DATUMS, "names more than " + MOST_DATUMS + " datums");
        require(new HashSet<>(datums).size() == datums.size(), "names a datum twice");
        require(annotation.getDatumModifiers().size() <= datums.size(), "has modifiers for more datums than it names");
        String zone = annotation.getZone();
        require(zone == null || ZONES.contains(zone), "has the zone '" + zone + "', which is not one of " + ZONES);
    }

    private void checkSize() {
        requireFaces();
        Double lower = annotation.getLower();
        Double upper = annotation.getUpper();
        String fit = annotation.getFit();
        if (annotation.getValue() != null) {
            requirePositiveValue();
        }
        require(fit != null || lower != null || upper != null, "needs a lower or upper deviation, or a fit");
        require(fit == null || FIT.matcher(fit).matches(), "has the fit '" + fit + "', which is no class such as H7");
        require(
                (lower == null || Double.isFinite(lower)) && (upper == null || Double.isFinite(upper)),
                "has a deviation that is not a number");
        require(lower == null || upper == null || lower <= upper, "has a lower deviation above its upper one");
    }

    private void requireFaces() {
        require(!annotation.getFaces().isEmpty(), "names no face");
    }

    private void requirePositiveValue() {
        Double value = annotation.getValue();
        require(value != null && value > 0 && Double.isFinite(value), "needs a value above zero");
    }

    private void require(boolean condition, String reason) {
        if (!condition) {
            throw new RefusedInputException(annotation, reason);
        }
    }
}
