package io.swarf.kernel.brep;

/** Says why some topology and geometry do not make a solid. The message names the STEP entity where there is one. */
public final class InvalidBodyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The kinds of fault. */
    public enum Reason {
        /** Some edges have a face on one side only. */
        OPEN_SHELL,
        /** Loops do not close, or faces cannot be given one consistent outside. */
        INVALID_TOPOLOGY,
        /** A curve or surface is degenerate, or the faces do not enclose a volume. */
        INVALID_GEOMETRY
    }

    private final Reason reason;

    public InvalidBodyException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
