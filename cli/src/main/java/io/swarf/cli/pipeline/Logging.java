package io.swarf.cli.pipeline;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Chooses where the libraries' log lines go. They make that choice once, so this comes before any of them loads. */
public final class Logging {
    private Logging() {}

    public static void prepareFor(String... commandLine) {
        if (commandLine.length > 0 && commandLine[0].equals(UpCommand.NAME)) {
            System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
            // The broker starts first. This holds until Quarkus sets the configured levels.
            Logger.getLogger("").setLevel(Level.SEVERE);
        } else {
            // Kafka's clients log every retry; what matters reaches the user as an exception.
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "ERROR");
        }
    }
}
