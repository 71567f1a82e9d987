package io.swarf.cli.pipeline;

import static io.swarf.cli.pipeline.Workbench.MOUNT;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.messaging.KafkaClients;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.StockSide;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page of {@code swarf up} in Chromium. */
@EnabledIfSystemProperty(named = "swarf.external", matches = "true")
@Timeout(300)
class WorkbenchPageIT {
    @TempDir
    static Path folder;

    private static Programs programs;
    private static Workbench workbench;
    private static Browser browser;

    private Observer topic;

    @BeforeAll
    @Timeout(300)
    static void start() throws IOException, InterruptedException {
        programs = new Programs(WorkbenchPageIT.class);
        workbench = Workbench.up(programs, folder.resolve("data"));
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        try {
            if (browser != null) {
                browser.close();
            }
        } finally {
            programs.close();
        }
    }

    @BeforeEach
    void open() {
        topic = new Observer(KafkaClients.plaintext(workbench.servers()), false);
        browser.open(workbench.address());
    }

    @AfterEach
    void noErrors() {
        topic.close();
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aToleranceOnAHolePickedInThreeDimensionsReachesTheTopic() {
        upload(MOUNT);
        browser.see("#title", "motor-mount");

        // The pilot bore is the only hole that is large enough for a patch.
        browser.clickAt(browser.patchOf(browser.legend("Through hole")));
        browser.see("#inspector h2", "Through hole");
        browser.see("[aria-label=Dimensions]", "Diameter 38.2 mm");
        browser.see("#tree [aria-selected=true]", "Ø38.2");
        assertThat(browser.find("#attach form").isDisplayed()).isFalse();
        browser.click("#attach summary", "Attach a tolerance");
        browser.click("#attach option", "Position");
        browser.click("#attach option", "Ø diameter");
        browser.find("#attach [name=value]").sendKeys("0.05");
        browser.click("#attach button", "Attach");
        browser.see("#inspector .requirement", "Ø0.05 Position");
        browser.see("#tags .frame", "Ø0.05");
        browser.find("#tree [aria-selected=true] .toleranced");

        BodyResult published = changed(1);
        Feature bore = published.getFeatures().stream()
                .filter(feature -> feature.getDimensions().getOrDefault("diameter", 0.0) > 38)
                .findFirst()
                .orElseThrow();
        assertThat(published.getRequirements()).singleElement().satisfies(tolerance -> {
            assertThat(tolerance.getKind()).isEqualTo("POSITION");
            assertThat(tolerance.getValue()).isEqualTo(0.05);
            assertThat(tolerance.getZone()).isEqualTo("CYLINDRICAL");
            assertThat(tolerance.getFaces()).isEqualTo(bore.getFaces());
        });

        browser.click("#inspector .remove", "×");
        browser.awaitGone("#inspector .requirement");
        assertThat(changed(2).getRequirements()).isEmpty();
    }

    @Test
    void attachesFromTheKeyboardAndInInches() throws IOException {
        upload(Files.copy(MOUNT, folder.resolve("keyed.step")));
        browser.see("#title", "keyed");
        browser.see("#totals", "features");

        browser.press("u", "t", Keys.HOME, Keys.RIGHT, Keys.DOWN);
        browser.see("#inspector h2", "Stock side +X");
        browser.press("a", Keys.TAB, Keys.END, Keys.TAB, Keys.ENTER);
        browser.see("[aria-label=Side]", "Condition Machined");
        browser.press("t", Keys.RIGHT, Keys.DOWN);
        browser.see("#inspector h2", "Flat face");
        browser.press("a", Keys.END, Keys.UP, Keys.UP, Keys.UP, Keys.TAB, "a", Keys.ENTER);
        browser.see("#inspector .requirement", "A Datum");
        browser.see("#tags .datum", "A");
        attach("Roughness", "63");
        browser.see("#inspector .requirement", "Ra 63 µin");
        attach("Parallelism", "0.001");
        browser.see("#attach .refusal", "needs a datum");

        BodyResult published = changed(3);
        StockSide side = published.getStock().getSides().get(0);
        assertThat(side.getCondition()).isEqualTo("MACHINED");
        assertThat(published.getDatums()).singleElement().satisfies(datum -> {
            assertThat(datum.getLabel()).isEqualTo("A");
            assertThat(datum.getFaces()).isEqualTo(side.getFaces());
        });
        assertThat(published.getRequirements())
                .singleElement()
                .satisfies(roughness -> assertThat(roughness.getValue()).isEqualTo(1.6002));
    }

    @Test
    void plansAgainWithAnotherStockProcessAndMaterial() throws IOException {
        upload(Files.copy(MOUNT, folder.resolve("replanned.step")));
        browser.see("#title", "replanned");

        browser.click("#commands button", "Change");
        browser.click("#plan option", "A block");
        browser.find("#plan [name=material]").sendKeys("Brass");
        type("#plan [name=size]", "100");
        browser.see("#notice", "STOCK_TOO_SMALL");
        browser.click("#notice button", "Change the stock");
        browser.find("#plan[open]");
        type("#plan [name=size]", "150");
        browser.see("#headline", "Block 150 x 80 x 20 mm, as given Material Brass Mass 1.35 kg");

        browser.click("#commands button", "Change");
        browser.click("#plan option", "The smallest");
        browser.click("#plan option", "Cast or moulded");
        type("#plan [name=allowance]", "1,5");
        browser.see("#headline", "Process Cast or moulded");
        browser.see("[role=treeitem]", "Enclosing block 143 × 83 × 23");
        assertThat(browser.download("coloured", folder.resolve("replanned-coloured.step")))
                .contains("COLOUR_RGB");
        browser.click("header button", "Revisions");
        browser.find("#revisions");
    }

    @Test
    void aDroppedFileThatIsNoPartShowsItsNameAsTextAndItsReason() {
        String name = "<img src=x onerror=alert(1)>";
        browser.find("#parts input");

        browser.run("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File(['no part'], arguments[0]));
                document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
                """, name);

        browser.see("#title", name);
        browser.see("#notice", "Rejected NOT_STEP");
        browser.see("#notice .failed", "Reading");
        browser.see("#releases a", name);
        assertThat(browser.count("img")).isZero();
        topic.awaitFailure(failure -> true);
        browser.click("#notice button", "Replay");
        topic.awaitFailure(failure -> failure.getRelease().getReplayOf() != null);
    }

    @Test
    void saysWhenAFileIsTooLarge() throws IOException {
        upload(Files.write(folder.resolve("huge.step"), new byte[20 << 20]));

        assertThat(browser.see("#message", "huge.step").getText()).contains("larger than the limit");
    }

    @Test
    void asksForTheTokenWhereOneIsSet() throws IOException, InterruptedException {
        Workbench guarded = workbench.beside(programs, Map.of("SWARF_WORKBENCH_TOKEN", Workbench.TOKEN));
        workbench.release("guarded.step", Files.readAllBytes(MOUNT));
        browser.open(guarded.whenReady().address());

        browser.find("dialog[open] input").sendKeys("a-guess", Keys.ENTER);
        browser.see("dialog[open]", "That token is wrong");
        browser.find("dialog[open] input").sendKeys(Workbench.TOKEN, Keys.ENTER);

        browser.see("#title", "guarded");
        browser.see("#legend", "Pocket");
        browser.open("about:blank");
        guarded.process().stop();
    }

    private static void upload(Path file) {
        browser.find("input[type=file]")
                .sendKeys(file.toAbsolutePath().normalize().toString());
    }

    private static void type(String field, String value) {
        browser.find(field).clear();
        browser.find(field).sendKeys(value, Keys.ENTER);
    }

    private static void attach(String kind, String value) {
        browser.see("#attach p", "Attached");
        browser.click("#attach option", kind);
        browser.find("#attach [name=value]").sendKeys(value, Keys.ENTER);
    }

    /** The result that this test's nth change put on the features topic. */
    private BodyResult changed(int nth) {
        topic.until(() -> topic.results.size() > nth);
        assertThat(topic.results.get(nth).getChangeId()).isNotNull();
        return topic.results.get(nth).getBody();
    }
}
