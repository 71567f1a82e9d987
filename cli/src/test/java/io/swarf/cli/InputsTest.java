package io.swarf.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.parser.ReadLimits;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
    private static final String STEP = "/* exported */\nISO-10303-21;\nHEADER;";

    @TempDir
    Path folder;

    @Test
    void aFolderGivesItsStepFilesByNameOrContent() throws IOException {
        Files.createDirectories(folder.resolve("b/.git"));
        for (String name : List.of("z.STP", "a.stpZ", "b/c.step", "b/.git/d.step", "._a.step", "drawing.pdf")) {
            Files.writeString(folder.resolve(name), "");
        }
        Files.writeString(folder.resolve("readme.txt"), "These files follow ISO-10303-21;");
        Files.writeString(folder.resolve("export.txt"), STEP, UTF_16);
        gzip("packed.gz", STEP);
        gzip("log.gz", "a log");
        zip("parts.zip", "part.stp");
        zip("photos.zip", "part.jpg");
        Files.createSymbolicLink(folder.resolve("b/loop"), folder);

        assertThat(Inputs.expand(List.of(folder.toString()), ReadLimits.DEFAULT))
                .extracting(input -> folder.relativize(Path.of(input.name())).toString())
                .containsExactly("a.stpZ", "b/c.step", "export.txt", "packed.gz", "parts.zip", "z.STP");
    }

    @Test
    void anEmptyFolderIsRejectedRatherThanPassedOver() {
        CommandRun run = CommandRun.jsonl(folder);

        assertThat(run.each("/error/code")).containsExactly("FILE_NOT_FOUND");
        assertThat(run.status()).isEqualTo(ExitStatus.REJECTED);
    }

    private void gzip(String name, String content) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.write(content.getBytes(UTF_8));
        }
    }

    private void zip(String name, String entry) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.putNextEntry(new ZipEntry(entry));
        }
    }
}
