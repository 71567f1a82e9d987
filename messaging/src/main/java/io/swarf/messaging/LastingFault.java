package io.swarf.messaging;

import org.jspecify.annotations.Nullable;

/** A fault that trying again would not mend. It becomes a failure record. */
public final class LastingFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    public LastingFault(String code, String message) {
        this(code, message, null);
    }

    public LastingFault(String code, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
    }

    /** What was thrown, as a failure reports it: anything unforeseen is a bug. */
    public static LastingFault of(Throwable thrown) {
        if (thrown instanceof LastingFault fault) {
            return fault;
        }
        return thrown instanceof OutOfMemoryError
                ? new LastingFault(FailureCodes.OUT_OF_MEMORY, "The work needs more memory than the worker's heap has")
                : new LastingFault(FailureCodes.INTERNAL, thrown.toString(), thrown);
    }

    public String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
