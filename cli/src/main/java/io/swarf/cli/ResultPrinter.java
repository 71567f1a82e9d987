package io.swarf.cli;

import io.swarf.schema.PartResult;
import io.swarf.schema.Status;
import io.swarf.schema.format.ResultFormat;
import io.swarf.schema.format.Units;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Writes each result as soon as it is given, and keeps the exit status. One thread at a time may print. */
public final class ResultPrinter implements AutoCloseable {
    private final ResultFormat format;
    private final Units units;
    private final OutputStream out;
    private final @Nullable Progress progress;
    private boolean first = true;
    private boolean anyRejected;

    ResultPrinter(ResultFormat format, Units units, OutputStream out, @Nullable Progress progress) {
        this.format = format;
        this.units = units;
        this.out = out;
        this.progress = progress;
        write(format.opening());
    }

    public void print(PartResult result) {
        print(render(result), result.getStatus());
    }

    /** The costly half of printing, which any thread may do ahead. */
    byte[] render(PartResult result) {
        return format.entry(result, units);
    }

    void print(byte[] entry, Status status) {
        anyRejected |= status != Status.RECOGNIZED;
        if (progress != null) {
            progress.hide();
        }
        if (!first) {
            write(format.separator());
        }
        first = false;
        write(entry);
        if (progress != null) {
            progress.step();
        }
    }

    public int exitStatus() {
        return anyRejected ? ExitStatus.REJECTED : ExitStatus.OK;
    }

    @Override
    public void close() {
        if (progress != null) {
            progress.close();
        }
        write(format.closing());
    }

    private void write(byte[] bytes) {
        try {
            out.write(bytes);
            out.flush();
        } catch (IOException e) {
            throw new OutputFailedException("the results", e);
        }
    }
}
