package io.swarf.cli;

import io.swarf.cli.pipeline.Logging;
import io.swarf.schema.format.ResultFormat;
import java.io.OutputStream;

/** Runs {@code recognize} on a folder in every format, so that the launcher learns which classes to archive. */
public final class Training {
    private Training() {}

    public static void main(String[] args) {
        Logging.prepareFor(RecognizeCommand.NAME);
        new WarmUp().run();
        OutputStream nowhere = OutputStream.nullOutputStream();
        Main.run(nowhere, nowhere, RecognizeCommand.NAME, "--allowance", "1", args[0]);
        for (ResultFormat format : ResultFormat.values()) {
            Main.run(nowhere, nowhere, RecognizeCommand.NAME, "--jobs", "1", "--format", format.name(), args[0]);
        }
    }
}
