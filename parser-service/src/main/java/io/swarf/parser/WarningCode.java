package io.swarf.parser;

/** What a user should know about a file that was read. The names are published as a warning's {@code code}. */
public enum WarningCode {
    BODY_SKIPPED,
    LOOSE_GEOMETRY,
    SENSE_REPAIRED,
    OPEN_SHEET_IGNORED,
    CONSTRUCTION_GEOMETRY_IGNORED,
    MESH_IGNORED,
    EXTERNAL_REFERENCES,
    EXTERNAL_BODY,
    UNITS_ASSUMED,
    UNITS_SUSPECT,
    SCALED_INSTANCE,
    STRUCTURE_UNREADABLE,
    STATEMENT_SKIPPED,
    MISSING_TRAILER,
    TRAILING_FILE,
    PMI_UNREADABLE,
    PMI_UNATTACHED
}
