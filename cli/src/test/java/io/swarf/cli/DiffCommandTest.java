package io.swarf.cli;

import static io.swarf.cli.CommandRun.MOUNT;
import static io.swarf.cli.CommandRun.SHAFT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.schema.json.PlainJson;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    private static final String PARTS = "../library/src/test/resources/parts/revisions/";
    private static final String OLD = PARTS + "block.through-hole.step.gz";
    private static final String NEW = PARTS + "block.through-hole.resized.step.gz";

    @TempDir
    Path folder;

    @Test
    void theTextGivesEachChangeWithItsOldAndNewValue() {
        CommandRun run = CommandRun.of("diff", OLD, NEW);

        assertThat(run.status()).isEqualTo(ExitStatus.OK);
        assertThat(run.out())
                .contains("THROUGH_HOLE  diameter 8 -> 9.5", "1 changed, 1 the same", "possible: no material is added")
                .doesNotContain("BLIND_HOLE");
    }

    @Test
    void theJsonListsEveryFeature() {
        JsonNode body = PlainJson.parse(CommandRun.of("diff", "--format", "json", OLD, NEW)
                        .out()
                        .getBytes(UTF_8))
                .at("/bodies/0");

        assertThat(List.of(body.get("old").asInt(), body.get("new").asInt())).containsExactly(15, 15);
        assertThat(body.get("features").findValuesAsText("change")).containsExactlyInAnyOrder("SAME", "RESIZED");
        assertThat(body.get("features").findValues("values").toString())
                .contains("{\"name\":\"diameter\",\"old\":8.0,\"new\":9.5}");
    }

    @Test
    void theExitStatusIsThatOfRecognize() {
        assertThat(CommandRun.of("diff", MOUNT, MOUNT))
                .isEqualTo(new CommandRun(0, MOUNT + " -> " + MOUNT + "\n  No differences.\n", ""));
        assertThat(CommandRun.of("diff", MOUNT, SHAFT).out()).contains("nothing in common");
        assertThat(CommandRun.of("diff", MOUNT, "pom.xml").status()).isEqualTo(ExitStatus.REJECTED);
        assertThat(CommandRun.of("diff", MOUNT).status()).isEqualTo(ExitStatus.USAGE);
        assertThat(CommandRun.of("diff", "--html", folder.resolve("no/such/page.html"), OLD, NEW)
                        .status())
                .isEqualTo(ExitStatus.FAILED);
    }

    @Test
    void thePageHoldsBothShapesAndNeverOverwritesAPart() {
        Path page = folder.resolve("diff.html");

        assertThat(CommandRun.of("diff", "--html", page, OLD, NEW)).isEqualTo(CommandRun.of("diff", OLD, NEW));
        assertThat(page)
                .content()
                .contains("data-name=\"comparison\"", "data-name=\"old-mesh-15\"", "data-name=\"new-mesh-15\"");
        assertThat(CommandRun.of("diff", "--html", OLD, OLD, NEW).status()).isEqualTo(ExitStatus.USAGE);
    }
}
