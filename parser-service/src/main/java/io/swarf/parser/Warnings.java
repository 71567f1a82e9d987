package io.swarf.parser;

import io.swarf.schema.Warning;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects one file's warnings: each once, and so few of a kind that a broken file cannot swell the result. */
public final class Warnings {
    private static final int MOST_OF_A_KIND = 100;

    private final List<Warning> listed = new ArrayList<>();
    private final Set<String> messages = new HashSet<>();
    private final Map<WarningCode, Integer> counts = new EnumMap<>(WarningCode.class);

    public void add(WarningCode code, String message) {
        if (!messages.contains(message) && counts.merge(code, 1, Integer::sum) <= MOST_OF_A_KIND) {
            messages.add(message);
            listed.add(new Warning(code.name(), message));
        }
    }

    /** Reports a fault that costs only a part of the file; one that costs all of it is thrown on. */
    public void recover(WarningCode code, String consequence, RejectedFileException fault) {
        if (fault.isFatal()) {
            throw fault;
        }
        add(code, consequence + ": " + fault.getMessage());
    }

    public List<Warning> toList() {
        List<Warning> all = new ArrayList<>(listed);
        for (WarningCode code : WarningCode.values()) {
            int unlisted = counts.getOrDefault(code, 0) - MOST_OF_A_KIND;
            if (unlisted > 0) {
                all.add(new Warning(code.name(), unlisted + " more warnings of this kind are not listed"));
            }
        }
        return all;
    }
}
