package io.swarf.schema.format;

import io.swarf.schema.type.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The units of the text report and the CSV. Results themselves, and so the JSON, are always metric. */
public enum Units {
    /** Millimetres and kilograms. */
    MM("mm", 1, 0, "kg", 1),
    /** Inches and pounds. */
    INCH("in", 25.4, 1, "lb", 0.45359237);

    /** The names among a pattern's sizes that are no lengths. */
    private static final Set<String> PLAIN_NUMBERS = Set.of("count", "rows", "columns");

    private final String length;
    private final double millimetres;
    private final int furtherDecimals;
    private final String mass;
    private final double kilograms;

    Units(String length, double millimetres, int furtherDecimals, String mass, double kilograms) {
        this.length = length;
        this.millimetres = millimetres;
        this.furtherDecimals = furtherDecimals;
        this.mass = mass;
        this.kilograms = kilograms;
    }

    String lengthName() {
        return length;
    }

    String massName() {
        return mass;
    }

    double ofLength(double value) {
        return value / millimetres;
    }

    double ofVolume(double value) {
        return value / (millimetres * millimetres * millimetres);
    }

    double ofMass(double value) {
        return value / kilograms;
    }

    /** The decimals that are about as fine as so many of a millimetre. */
    int decimals(int ofMillimetre) {
        return ofMillimetre + furtherDecimals;
    }

    List<Double> ofLengths(List<Double> values) {
        return this == MM ? values : values.stream().map(this::ofLength).toList();
    }

    /** Named sizes, of which angles and counts stay as they are. */
    Map<String, Double> ofSizes(Map<String, Double> sizes) {
        if (this == MM) {
            return sizes;
        }
        Map<String, Double> converted = new LinkedHashMap<>(sizes);
        converted.replaceAll((name, value) -> value / Math.pow(millimetres, power(name)));
        return converted;
    }

    String length(double value) {
        return Phrases.number(ofLength(value), decimals(Phrases.SHOP_DECIMALS));
    }

    String lengths(List<Double> values, String separator) {
        return Phrases.numbers(ofLengths(values), separator, decimals(Phrases.SHOP_DECIMALS));
    }

    String sizes(Map<String, Double> sizes) {
        return Phrases.dimensions(ofSizes(sizes), " ", ", ", decimals(Phrases.SHOP_DECIMALS));
    }

    String volume(double value) {
        return Phrases.number(ofVolume(value), 1 + 3 * furtherDecimals) + " " + length + "3";
    }

    String mass(double value) {
        return Phrases.number(ofMass(value), ofMass(value) < 0.01 ? 5 : 3) + " " + mass;
    }

    /** One of Swarf's own sentences, with each length in it converted. */
    String sentence(String text) {
        return this == MM
                ? text
                : Pattern.compile("(\\d+(?:\\.\\d+)?) mm\\b(?! (?:end mill|ball|drill))")
                        .matcher(text)
                        .replaceAll(found -> length(Double.parseDouble(found.group(1))) + " " + length);
    }

    private static int power(String name) {
        return Dimension.withKey(name).map(Dimension::lengthPower).orElse(PLAIN_NUMBERS.contains(name) ? 0 : 1);
    }
}
