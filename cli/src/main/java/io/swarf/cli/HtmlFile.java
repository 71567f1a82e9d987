package io.swarf.cli;

import io.swarf.kernel.archive.StepSigns;
import io.swarf.workbench.report.HtmlReport;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The file of {@code --html}. It is opened before any work is done, so that a wrong path costs no time. */
final class HtmlFile implements AutoCloseable {
    private final Path path;
    private final HtmlReport report;

    private HtmlFile(Path path, HtmlReport report) {
        this.path = path;
        this.report = report;
    }

    static HtmlFile create(CommandSpec spec, Path path, List<Input> inputs) {
        try {
            return new HtmlFile(path, new HtmlReport(open(spec, path, inputs)));
        } catch (IOException e) {
            throw new OutputFailedException("the page", e);
        }
    }

    static OutputStream open(CommandSpec spec, Path path, List<Input> inputs) {
        try {
            // In "--html *.step", the first part would be taken for the page.
            if (Files.isRegularFile(path) && isPart(path, inputs)) {
                throw new ParameterException(
                        spec.commandLine(), "--html names the page to write, and would overwrite the part " + path);
            }
            return new FileOutputStream(path.toFile());
        } catch (IOException e) {
            throw new OutputFailedException("the page", e);
        }
    }

    void add(HtmlReport.Entry entry) {
        try {
            report.add(entry);
        } catch (IOException e) {
            throw new OutputFailedException(path.toString(), e);
        }
    }

    @Override
    public void close() {
        try {
            report.close();
        } catch (IOException e) {
            throw new OutputFailedException(path.toString(), e);
        }
    }

    private static boolean isPart(Path path, List<Input> inputs) throws IOException {
        for (Input input : inputs) {
            if (input.path() != null && Files.exists(input.path()) && Files.isSameFile(input.path(), path)) {
                return true;
            }
        }
        return StepSigns.hasStepName(path.toString()) || StepSniffer.hasStepContent(path);
    }
}
