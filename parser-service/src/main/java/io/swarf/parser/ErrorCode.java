package io.swarf.parser;

/** Why a file, or one body of it, is refused. The names are published as {@code error.code}. */
public enum ErrorCode {
    NOT_STEP,
    DAMAGED_ARCHIVE,
    AMBIGUOUS_ARCHIVE,
    CUT_SHORT,
    SYNTAX_ERROR,
    DUPLICATE_ENTITY,
    DANGLING_REFERENCE,
    CIRCULAR_REFERENCE,
    UNSUPPORTED_ENTITY,
    INVALID_UNITS,
    INVALID_GEOMETRY,
    INVALID_TOPOLOGY,
    OPEN_SHELL,
    MESH_ONLY,
    EXTERNAL_REFERENCES,
    NO_SOLID,
    FILE_TOO_LARGE,
    TOO_MANY_ENTITIES,
    NESTING_TOO_DEEP,
    TOO_COMPLEX,
    OUT_OF_MEMORY
}
