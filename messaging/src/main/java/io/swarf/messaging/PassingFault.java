package io.swarf.messaging;

import org.jspecify.annotations.Nullable;

/** A fault of the surroundings, such as a store that is away. The work is tried again after a pause. */
public final class PassingFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean foreign;

    private PassingFault(String message, @Nullable Throwable cause, boolean foreign) {
        super(cause == null ? message : message + ": " + cause, cause);
        this.foreign = foreign;
    }

    /** Something that the pipeline cannot work without: it is waited for without end. */
    public static PassingFault ofPipeline(String message, @Nullable Throwable cause) {
        return new PassingFault(message, cause, false);
    }

    /** The server that one release refers to: it must not hold up other releases for ever. */
    public static PassingFault ofReference(String message, @Nullable Throwable cause) {
        return new PassingFault(message, cause, true);
    }

    public boolean concernsReference() {
        return foreign;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
