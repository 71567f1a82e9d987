package io.swarf.features;

import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import java.math.BigDecimal;
import java.util.List;

/**
 * One feature that a part was built to have.
 *
 * @param terms its profile, {@code in=PARENT} and {@code DIMENSION=VALUE}, as far as they are stated
 */
record Expectation(String type, List<String> terms, boolean pictured) {
    private static final int DECIMALS_OF_WHOLE_NUMBERS = 3;

    boolean isMetBy(Feature feature, BodyResult body) {
        return type.equals(feature.getType()) && terms.stream().allMatch(term -> holds(term, feature, body));
    }

    private static boolean holds(String term, Feature feature, BodyResult body) {
        int equals = term.indexOf('=');
        if (equals < 0) {
            return term.equals(feature.getProfile());
        }
        String name = term.substring(0, equals);
        String value = term.substring(equals + 1);
        if (name.equals("in")) {
            return body.getFeatures().stream()
                    .anyMatch(parent -> parent.getId().equals(feature.getParent())
                            && parent.getType().equals(value));
        }
        BigDecimal wanted = new BigDecimal(value);
        double slack = Math.pow(10, -(wanted.scale() == 0 ? DECIMALS_OF_WHOLE_NUMBERS : wanted.scale()));
        Double found = feature.getDimensions().get(name);
        return found != null && Math.abs(found - wanted.doubleValue()) <= slack;
    }

    @Override
    public String toString() {
        return type + " " + String.join(" ", terms);
    }
}
