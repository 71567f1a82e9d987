package io.swarf.schema.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Numbers, directions and lists as people read them, whatever the machine's locale. */
final class Phrases {
    /** Micrometres. */
    static final int SHOP_DECIMALS = 3;

    private static final int LONGEST_LIST = 12;

    private Phrases() {}

    static String number(double value) {
        return number(value, SHOP_DECIMALS);
    }

    static String number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String numbers(List<Double> values, String separator, int decimals) {
        StringJoiner joined = new StringJoiner(separator);
        for (double value : values) {
            joined.add(number(value, decimals));
        }
        return joined.toString();
    }

    static String dimensions(Map<String, Double> sizes, String equals, String separator, int decimals) {
        List<Map.Entry<String, Double>> sorted = new ArrayList<>(sizes.entrySet());
        sorted.sort(DimensionOrder.INSTANCE);
        StringJoiner joined = new StringJoiner(separator);
        for (Map.Entry<String, Double> size : sorted) {
            joined.add(size.getKey() + equals + number(size.getValue(), decimals));
        }
        return joined.toString();
    }

    /** An axis such as +Z where the direction prints as one, else its components. */
    static String direction(List<Double> direction) {
        String components = numbers(direction, ", ", SHOP_DECIMALS);
        return switch (components) {
            case "1, 0, 0" -> "+X";
            case "-1, 0, 0" -> "-X";
            case "0, 1, 0" -> "+Y";
            case "0, -1, 0" -> "-Y";
            case "0, 0, 1" -> "+Z";
            case "0, 0, -1" -> "-Z";
            default -> "(" + components + ")";
        };
    }

    /** The first items, and how many follow. */
    static String some(String prefix, List<?> items) {
        StringJoiner joined = new StringJoiner(" ");
        for (Object item : items.subList(0, Math.min(items.size(), LONGEST_LIST))) {
            joined.add(prefix + item);
        }
        return items.size() > LONGEST_LIST
                ? joined + " and " + (items.size() - LONGEST_LIST) + " more"
                : joined.toString();
    }

    /** TAP_DRILL as "tap drill". */
    static String words(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
