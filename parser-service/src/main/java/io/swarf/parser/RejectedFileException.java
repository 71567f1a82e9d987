package io.swarf.parser;

/** A file cannot be read. The message names the cause, with the entity and line where there is one. */
public final class RejectedFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ErrorCode reason;

    public RejectedFileException(ErrorCode reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public ErrorCode reason() {
        return reason;
    }

    /** The code as results and failure records give it. */
    public String code() {
        return reason.name();
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Whether the whole file is lost, and not just the body or annotation that was being read. */
    public boolean isFatal() {
        return reason == ErrorCode.TOO_COMPLEX;
    }
}
