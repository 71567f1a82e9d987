package io.swarf.messaging;

/** The failure codes that the pipeline adds to those of the reader and the analysis. */
public final class FailureCodes {
    public static final String UNDECODABLE = "UNDECODABLE";
    public static final String INVALID_RELEASE = "INVALID_RELEASE";
    public static final String REFERENCE_REFUSED = "REFERENCE_REFUSED";
    public static final String REFERENCE_NOT_FOUND = "REFERENCE_NOT_FOUND";
    public static final String REFERENCE_UNAVAILABLE = "REFERENCE_UNAVAILABLE";
    public static final String REGISTRY_UNAVAILABLE = "REGISTRY_UNAVAILABLE";
    public static final String CHECKSUM_MISMATCH = "CHECKSUM_MISMATCH";
    public static final String FILE_TOO_LARGE = "FILE_TOO_LARGE";
    public static final String PAYLOAD_MISSING = "PAYLOAD_MISSING";
    public static final String RECORD_TOO_LARGE = "RECORD_TOO_LARGE";
    public static final String RECORD_REFUSED = "RECORD_REFUSED";
    public static final String TIME_LIMIT = "TIME_LIMIT";
    public static final String OUT_OF_MEMORY = "OUT_OF_MEMORY";
    public static final String WORKER_CRASHED = "WORKER_CRASHED";
    public static final String JOIN_TIMEOUT = "JOIN_TIMEOUT";
    public static final String UNKNOWN_REVISION = "UNKNOWN_REVISION";
    public static final String UNKNOWN_BODY = "UNKNOWN_BODY";
    public static final String INTERNAL = "INTERNAL";

    private FailureCodes() {}
}
