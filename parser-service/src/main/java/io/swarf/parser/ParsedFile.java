package io.swarf.parser;

import io.swarf.schema.Warning;
import java.util.List;
import java.util.SortedMap;

/** One file as it was read, before its references to others are followed. */
record ParsedFile(
        List<ParsedBody> bodies,
        List<Warning> warnings,
        SortedMap<String, Integer> external,
        int bytes,
        int entities) {}
