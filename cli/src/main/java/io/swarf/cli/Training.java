package io.swarf.cli;

import io.swarf.schema.format.ResultFormat;
import java.io.OutputStream;

/** Runs {@code recognize} on a folder in every format, so that the launcher learns which classes to archive. */
public final class Training {
    private Training() {}

    public static void main(String[] args) {
        new WarmUp().run();
        for (ResultFormat format : ResultFormat.values()) {
            OutputStream nowhere = OutputStream.nullOutputStream();
            Main.run(nowhere, nowhere, RecognizeCommand.NAME, "--jobs", "1", "--format", format.name(), args[0]);
        }
    }
}
