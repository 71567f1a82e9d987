package io.swarf.cli;

import java.io.OutputStream;
import picocli.CommandLine.Model.CommandSpec;

/** Where a command's results go. Unlike a PrintStream, it reports a full disk or a closed pipe. */
public interface StandardOutput {
    OutputStream stream();

    /** The output of the command line that a subcommand runs in. */
    static OutputStream of(CommandSpec subcommand) {
        return ((StandardOutput) subcommand.root().userObject()).stream();
    }
}
