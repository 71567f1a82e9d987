package io.swarf.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Installs the archive as a user would: in a folder with a space in its name, behind a relative link. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    @TempDir
    static Path home;

    @BeforeAll
    static void install() throws IOException, InterruptedException {
        shell("""
                mkdir 'my tools' bin work
                tar -xzf "$TARGET"/swarf-*.tar.gz -C 'my tools'
                mv 'my tools'/swarf-* 'my tools/swarf'
                ln -s '../my tools/swarf/bin/swarf' bin/swarf
                cp 'my tools/swarf/examples/drive-shaft.step' work
                """);
    }

    @Test
    void itRunsFromAnyFolderAndPrintsOnlyTheResult() throws IOException, InterruptedException {
        assertThat(shell("cd work; swarf recognize --format jsonl drive-shaft.step")
                        .lines())
                .singleElement()
                .asString()
                .startsWith("{\"file\":\"drive-shaft.step\",\"status\":\"RECOGNIZED\"");
    }

    @Test
    void recognizeStartsFromSharedClassesWithoutQuarkusOrKafka() throws IOException, InterruptedException {
        // Java 17 archives no class from a path with a space in it, so this runs the build's own folder.
        shell("SWARF_JAVA_OPTS=-Xlog:class+load:file=loaded.txt \"$TARGET\"/swarf/bin/swarf recognize work");

        assertThat(home.resolve("loaded.txt"))
                .content()
                .contains("io.swarf.parser.StepParser source: shared objects file")
                .doesNotContain("io.quarkus", "org.apache.kafka");
    }

    @Test
    void itRunsWhereNoCacheCanBeWritten() throws IOException, InterruptedException {
        assertThat(shell("SWARF_CACHE=/dev/null/cache swarf recognize work")).startsWith("work/drive-shaft.step\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LC_ALL=C", "LANG=xx_YY.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_YY"})
    void namesThatAreNotAsciiSurviveAPlainOrMissingLocale(String locale) throws IOException, InterruptedException {
        String script = """
                name=$(printf 'Geh\\303\\244use.step')
                cp work/drive-shaft.step "$name"
                env -u LC_ALL -u LC_CTYPE LOCALE swarf recognize "$name" && rm "$name"
                """.replace("LOCALE", locale);

        assertThat(shell(script)).startsWith("Geh\u00e4use.step\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aLimitedAddressSpaceGivesAResultOrAPlainMessage() throws IOException, InterruptedException {
        assertThat(shell("ulimit -v 4000000; swarf recognize work")).startsWith("work/drive-shaft.step\n");
        assertThat(shell("ulimit -v 300000; swarf recognize work || echo status $?")
                        .lines())
                .containsExactly(
                        "swarf: Java cannot start within the limit of 300000 kB of address space. Raise ulimit -v.",
                        "status 3");
    }

    @Test
    void aPartMayComeThroughAPipe() throws IOException, InterruptedException {
        assertThat(shell("gzip -c work/drive-shaft.step | swarf recognize /dev/stdin"))
                .contains("BAR diameter 32 x 140");
    }

    @Test
    void theLibFolderServesZipFilesPagesAndMeshes() throws IOException, InterruptedException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(home.resolve("shaft.zip")))) {
            zip.putNextEntry(new ZipEntry("shaft.step"));
            Files.copy(home.resolve("work/drive-shaft.step"), zip);
        }

        assertThat(shell("swarf recognize --html shaft.html shaft.zip && swarf export --output shaft.glb shaft.zip"))
                .contains("BAR diameter 32 x 140");
        assertThat(home.resolve("shaft.html")).content().contains("data-name=\"mesh-15\"");
        assertThat(home.resolve("shaft.glb")).binaryContent().startsWith("glTF".getBytes(UTF_8));
    }

    @Test
    void thePipelinesCommandsAreThere() throws IOException, InterruptedException {
        assertThat(shell("swarf --version")).matches("swarf \\d+\\.\\d+\\.\\d+\\S*\n");
        assertThat(shell("swarf up --help")).contains("--kafka-port");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws IOException, InterruptedException {
        String script = """
                set +e
                compopt() { :; }
                source 'my tools/swarf/completion/swarf.bash'
                COMP_WORDS=(swarf recognize --form) COMP_CWORD=2 COMP_LINE='swarf recognize --form'
                _complete_swarf
                echo "${COMPREPLY[@]}"
                """;

        assertThat(shell(script)).isEqualTo("--format\n");
    }

    /** Runs a script that must succeed; gives its standard output and error. */
    private static String shell(String script) throws IOException, InterruptedException {
        ProcessBuilder bash = new ProcessBuilder("bash", "-e", "-c", script)
                .directory(home.toFile())
                .redirectErrorStream(true);
        bash.environment().put("TARGET", Path.of("target").toAbsolutePath().toString());
        bash.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        bash.environment().put("JAVA_HOME", System.getProperty("java.home"));
        bash.environment()
                .put(
                        "SWARF_CACHE",
                        Files.createDirectories(home.resolve("cache")).toString());
        bash.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPT(ION)?S"));
        Process process = bash.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
