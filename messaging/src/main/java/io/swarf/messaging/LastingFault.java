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

    public String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
