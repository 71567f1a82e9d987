package io.swarf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessSheetTest {
    @TempDir
    Path folder;

    @Test
    void theReportLeadsWithProcessBlankMassStepsAndTime() {
        assertThat(CommandRun.of("recognize", "--material", "6082-T6", CommandRun.MOUNT)
                        .out())
                .containsSubsequence(
                        "MILLED",
                        "Plate 25 mm",
                        "0.427 kg",
                        "3 steps: saw, mill, mill",
                        "rough estimate",
                        "Stock",
                        "Step 2, MILL")
                .containsPattern("F\\d+ +89 +40 +0 +6 +10 +blind");
    }

    @Test
    void inchesConvertLengthsVolumesAndMassesButNoAnglesOrCounts() {
        assertThat(CommandRun.of("recognize", "--units", "inch", "--material", "6082", CommandRun.MOUNT)
                        .out())
                .contains(
                        "BLOCK 5.5118 x 3.1496 x 0.7874, 13.6693 in3",
                        "0.942 lb",
                        "diameter 0.2362, depth 0.3937, tipAngle 118",
                        "count 4, rows 2",
                        "takes 0.0394 in off");
        assertThat(CommandRun.of("recognize", "--units", "inch", "--format", "json", CommandRun.MOUNT)
                        .status())
                .isEqualTo(ExitStatus.USAGE);
    }

    @Test
    void theStockAndTheAllowanceMayBeInInches() {
        JsonNode given = CommandRun.jsonl("--stock", "block:6x3.5x1in", CommandRun.MOUNT)
                .results()
                .get(0);
        JsonNode grown = CommandRun.jsonl("--allowance", "0.125in", CommandRun.MOUNT)
                .results()
                .get(0);

        assertThat(given.at("/bodies/0/blank/size")).hasToString("[152.4,88.9,25.4]");
        assertThat(grown.at("/bodies/0/stock/size")).hasToString("[146.35,86.35,26.35]");
        assertThat(grown.at("/bodies/0/blank/size")).hasToString("[147.0,87.0,30.0]");
        assertThat(CommandRun.jsonl("--allowance", "2ft", CommandRun.MOUNT).err())
                .contains("'2ft' is not a length");
    }

    @Test
    void partsHaveOneRowEachAndOperationsOneInCuttingOrder() {
        List<String> parts = CommandRun.of("recognize", "--format", "parts", "../examples", "missing.step")
                .out()
                .lines()
                .toList();
        List<String> operations = CommandRun.of(
                        "recognize", "--format", "operations", "--annotations", Released.ANNOTATIONS, CommandRun.MOUNT)
                .out()
                .lines()
                .toList();

        assertThat(parts)
                .hasSize(6)
                .anyMatch(row -> row.contains("\"Plate 25 mm, 144 x 84 mm\"") && row.contains("SAW MILL MILL"));
        assertThat(operations.get(1)).contains(",6082-T6,1,SAW,,1,SAW,");
        assertThat(operations).anyMatch(row -> row.contains(",BORE,") && row.contains("DIAMETER 38.2 H7 +0.025/0"));
        for (List<String> rows : List.of(parts, operations)) {
            assertThat(rows)
                    .map(row -> row.replaceAll("\"[^\"]*\"", "").split(",", -1).length)
                    .containsOnly(rows.get(0).split(",", -1).length);
        }
    }

    @Test
    void aShopFileIsUsedAndAWrongOneNamed() throws IOException {
        Path shop = Files.writeString(
                folder.resolve("shop.json"), "{\"stock\": [{\"kind\": \"PLATE\", \"inches\": [1.25]}]}");
        Path wrong = Files.writeString(folder.resolve("wrong.json"), "{\"rates\": {\"sawRate\": -1}}");
        CommandRun refused = CommandRun.of("recognize", "--shop", wrong, CommandRun.MOUNT);

        assertThat(CommandRun.of("recognize", "--shop", shop, CommandRun.MOUNT).out())
                .contains("Plate 1-1/4 in");
        assertThat(refused.status()).isEqualTo(ExitStatus.USAGE);
        assertThat(refused.err()).contains("wrong.json", "sawRate");
    }
}
