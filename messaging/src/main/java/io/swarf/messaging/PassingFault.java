package io.swarf.messaging;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault of the surroundings, such as a store that is away. The work is tried again after a pause. */
public final class PassingFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String codeIfItLasts;

    private PassingFault(String message, @Nullable Throwable cause, @Nullable String codeIfItLasts) {
        super(cause == null ? message : message + ": " + cause, cause);
        this.codeIfItLasts = codeIfItLasts;
    }

    /** Something that the pipeline cannot work without: it is waited for without end. */
    public static PassingFault ofPipeline(String message, @Nullable Throwable cause) {
        return new PassingFault(message, cause, null);
    }

    /** The server that one release refers to: it must not hold up other releases for ever. */
    public static PassingFault ofReference(String message, @Nullable Throwable cause) {
        return new PassingFault(message, cause, FailureCodes.REFERENCE_UNAVAILABLE);
    }

    /** The schema registry, which only some senders' records need. */
    public static PassingFault ofRegistry(String message, @Nullable Throwable cause) {
        return new PassingFault(message, cause, FailureCodes.REGISTRY_UNAVAILABLE);
    }

    /** What to report on giving up; empty for a fault that is waited for without end. */
    public Optional<LastingFault> givenUp() {
        return Optional.ofNullable(codeIfItLasts).map(code -> new LastingFault(code, getMessage()));
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
