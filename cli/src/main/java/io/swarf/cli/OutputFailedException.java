package io.swarf.cli;

import java.io.IOException;

/** The results cannot be written, so there is no point in going on. */
final class OutputFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutputFailedException(String destination, IOException cause) {
        super("cannot write " + destination + ": " + cause.getMessage(), cause);
    }

    /** Whether a program such as head has simply seen enough. */
    boolean readerLeft() {
        return String.valueOf(getMessage()).endsWith("Broken pipe");
    }
}
