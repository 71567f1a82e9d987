package io.swarf.cli;

import static io.swarf.cli.CommandRun.MOUNT;
import static io.swarf.cli.CommandRun.SHAFT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.schema.json.PlainJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecognizeCommandTest {
    @TempDir
    Path folder;

    @Test
    void resultsKeepTheOrderGivenAndABadFileStopsNothing() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.step"), "Deburr all edges.");

        CommandRun run = CommandRun.jsonl(MOUNT, notes, "--jobs", 3, "missing.step", SHAFT, MOUNT);

        assertThat(run.each("/file")).containsExactly(MOUNT, notes.toString(), "missing.step", SHAFT, MOUNT);
        assertThat(run.each("/error/code")).containsExactly("", "NOT_STEP", "FILE_NOT_FOUND", "", "");
        assertThat(run.status()).isEqualTo(ExitStatus.REJECTED);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theOutputDoesNotDependOnTheJobs() {
        CommandRun alone = CommandRun.jsonl("--jobs", 1, "../examples");

        assertThat(alone.each("/status")).hasSize(4).containsOnly("RECOGNIZED");
        assertThat(alone.status()).isEqualTo(ExitStatus.OK);
        assertThat(CommandRun.jsonl("--jobs", 4, "../examples")).isEqualTo(alone);
    }

    @Test
    void jsonIsAnArrayOfWhatJsonlPrints() {
        String json =
                CommandRun.of("recognize", "--format", "json", MOUNT, SHAFT).out();

        assertThat(PlainJson.parse(json.getBytes(UTF_8)))
                .containsExactlyElementsOf(CommandRun.jsonl(MOUNT, SHAFT).results());
    }

    @Test
    void csvHasOneHeader() {
        String csv = CommandRun.of("recognize", "--format", "csv", MOUNT, SHAFT).out();

        assertThat(csv)
                .startsWith("file,status,")
                .containsOnlyOnce("file,status,")
                .contains(MOUNT + ",", SHAFT + ",");
    }

    @Test
    void planningOptionsReachTheResult() throws IOException {
        Path annotations =
                Files.writeString(folder.resolve("a.json"), "[{\"kind\": \"MATERIAL\", \"text\": \"6082-T6\"}]");

        assertThat(CommandRun.jsonl("--allowance", 2, MOUNT).each("/bodies/0/stock/size/0"))
                .containsExactly("144.0");
        assertThat(CommandRun.jsonl("--stock", "bar:35x150", SHAFT).each("/bodies/0/stock/size/0"))
                .containsExactly("35.0");
        assertThat(CommandRun.jsonl("--stock", "block:100x80x20", MOUNT).each("/error/code"))
                .containsExactly("STOCK_TOO_SMALL");
        assertThat(CommandRun.jsonl("--annotations", annotations, MOUNT).each("/bodies/0/material"))
                .containsExactly("6082-T6");
        assertThat(CommandRun.jsonl(MOUNT).out()).doesNotContain("DEEP_HOLE");
        assertThat(CommandRun.jsonl("--deep-hole-ratio", 3, MOUNT).out()).contains("DEEP_HOLE");
    }

    @ParameterizedTest
    @CsvSource({"--max-bytes,10K,FILE_TOO_LARGE", "--max-entities,100,TOO_MANY_ENTITIES"})
    void limitsRejectAFile(String option, String value, String code) {
        assertThat(CommandRun.jsonl(option, value, MOUNT).each("/error/code")).containsExactly(code);
    }

    @Test
    void theNestingLimitCanBeLowered() throws IOException {
        String text = Files.readString(Path.of(MOUNT)).replace("VERTEX_POINT('',", "VERTEX_POINT((((''))),");
        Path nested = Files.writeString(folder.resolve("nested.step"), text);

        assertThat(CommandRun.jsonl(nested).each("/error/code")).containsExactly("");
        assertThat(CommandRun.jsonl("--max-nesting", 2, nested).each("/error/code"))
                .containsExactly("NESTING_TOO_DEEP");
    }

    @ParameterizedTest
    @CsvSource({
        "--jobs,0,--jobs must be at least 1",
        "--format,xml,--format",
        "--allowance,-1,--allowance must be 0 or more",
        "--allowance,NaN,--allowance must be 0 or more",
        "--stock,bar:10,--stock must be like",
        "--stock,10x0x5,sizes above 0",
        "--annotations,missing.json,no such file",
        "--annotations,pom.xml,line 1",
        "--max-bytes,lots,is not a size",
        "--max-bytes,9G,size limit must be",
        "--formt,json,Unknown option"
    })
    void wrongUsageNamesTheCauseAndPrintsNoResult(String option, String value, String cause) {
        CommandRun run = CommandRun.of("recognize", MOUNT, option, value);

        assertThat(run.status()).isEqualTo(ExitStatus.USAGE);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aCommandAndAPathAreRequired() {
        assertThat(CommandRun.of().status()).isEqualTo(ExitStatus.USAGE);
        assertThat(CommandRun.of("recognize").status()).isEqualTo(ExitStatus.USAGE);
        assertThat(CommandRun.of("recognize", "--help").out()).contains("Usage: swarf recognize", "--jobs");
    }

    @Test
    void aPathMayLookLikeAnOptionOrAnArgumentFile() {
        assertThat(CommandRun.jsonl("@pom.xml", "--", "-x.step", "--jobs").each("/file"))
                .containsExactly("@pom.xml", "-x.step", "--jobs");
    }

    @Test
    void aFullDiskIsNoSuccess() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.run(full, err, "recognize", MOUNT)).isEqualTo(ExitStatus.FAILED);
        assertThat(err.toString(UTF_8))
                .isEqualToIgnoringNewLines("swarf: cannot write the results: No space left on device");
    }
}
