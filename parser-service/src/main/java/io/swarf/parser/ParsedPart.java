package io.swarf.parser;

import io.swarf.schema.Warning;
import java.util.List;

/** What a file holds: at least one body, in the order of their ids, and whatever was left out or assumed. */
public record ParsedPart(List<ParsedBody> bodies, List<Warning> warnings) {
    public ParsedPart {
        bodies = List.copyOf(bodies);
        warnings = List.copyOf(warnings);
    }
}
