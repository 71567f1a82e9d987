package io.swarf.messaging;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Typed access to the settings, from Quarkus' configuration or, on the command line, from the environment. */
public final class Settings {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,9})(ms|s|m|h|d)");
    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "ms", ChronoUnit.MILLIS,
            "s", ChronoUnit.SECONDS,
            "m", ChronoUnit.MINUTES,
            "h", ChronoUnit.HOURS,
            "d", ChronoUnit.DAYS);

    private final Function<Setting, Optional<String>> source;

    public Settings(Function<Setting, Optional<String>> source) {
        this.source = source;
    }

    public static Settings of(Map<Setting, String> values) {
        return new Settings(setting -> Optional.ofNullable(values.get(setting)));
    }

    /** System properties, then environment variables. */
    public static Settings fromEnvironment() {
        return new Settings(setting ->
                Optional.ofNullable(System.getProperty(setting.key(), System.getenv(setting.environmentName()))));
    }

    public Settings with(Setting changed, String value) {
        return new Settings(setting -> setting == changed ? Optional.of(value) : source.apply(setting));
    }

    /** These settings with another default for one of them. */
    public Settings withDefault(Setting changed, String value) {
        return source.apply(changed).filter(given -> !given.isBlank()).isPresent() ? this : with(changed, value);
    }

    public Optional<String> optional(Setting setting) {
        return Optional.of(text(setting)).filter(value -> !value.isEmpty());
    }

    public String text(Setting setting) {
        return source.apply(setting)
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .orElse(setting.fallback());
    }

    public List<String> list(Setting setting) {
        return Arrays.stream(text(setting).split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public boolean flag(Setting setting) {
        String value = text(setting).toLowerCase(Locale.ROOT);
        if (!value.equals("true") && !value.equals("false")) {
            throw invalid(setting, "true or false");
        }
        return value.equals("true");
    }

    public int number(Setting setting) {
        try {
            return Integer.parseInt(text(setting));
        } catch (NumberFormatException e) {
            throw invalid(setting, "a whole number below 2,147,483,648");
        }
    }

    /** A number whose default depends on the machine or on another module. */
    public int number(Setting setting, int otherwise) {
        return optional(setting).isPresent() ? number(setting) : otherwise;
    }

    public Duration duration(Setting setting) {
        Matcher matcher = DURATION.matcher(text(setting));
        if (!matcher.matches()) {
            throw invalid(setting, "a duration such as 500ms, 30s, 10m, 1h or 7d");
        }
        return Duration.of(Long.parseLong(matcher.group(1)), requireNonNull(UNITS.get(matcher.group(2))));
    }

    private IllegalArgumentException invalid(Setting setting, String expected) {
        return new IllegalArgumentException(
                "The setting " + setting.key() + " must be " + expected + ", not '" + text(setting) + "'");
    }
}
