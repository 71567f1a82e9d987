package io.swarf.messaging;

import io.swarf.schema.ReleaseInfo;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Builds record keys from names that may hold any character. */
public final class Keys {
    private Keys() {}

    /** Joins the parts with slashes, writing {@code %} as {@code %25} and {@code /} as {@code %2F} inside each. */
    public static String of(String... parts) {
        StringJoiner key = new StringJoiner("/");
        for (String part : parts) {
            key.add(part.replace("%", "%25").replace("/", "%2F"));
        }
        return key.toString();
    }

    /** The names that {@link #of} joined. */
    public static List<String> split(String key) {
        return Stream.of(key.split("/", -1))
                .map(part -> part.replace("%2F", "/").replace("%25", "%"))
                .toList();
    }

    /** The key under which compaction keeps a body's current result. */
    public static String body(ReleaseInfo release, int bodyIndex) {
        return of(release.getPartId(), release.getRevision(), Integer.toString(bodyIndex));
    }
}
