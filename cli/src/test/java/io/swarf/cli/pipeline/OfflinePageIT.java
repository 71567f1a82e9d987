package io.swarf.cli.pipeline;

import static io.swarf.cli.pipeline.Workbench.MOUNT;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.library.Stages;
import io.swarf.parser.ReadLimits;
import io.swarf.schema.BodyResult;
import io.swarf.schema.FaceRole;
import io.swarf.workbench.report.HtmlReport;
import java.awt.Color;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;

/** The file of {@code swarf recognize --html} in Chromium. */
@EnabledIfSystemProperty(named = "swarf.external", matches = "true")
@Timeout(300)
class OfflinePageIT {
    private static final Color SELECTED = new Color(0xffd83d);
    private static final Color UNEXPLAINED = new Color(0xff2d55);
    private static final Color DELTA = new Color(0xff8a2b);
    private static final Color SECOND_BODY = new Color(0x70cd8f);
    private static final Path PARTS = Path.of("../library/src/test/resources/parts");

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @BeforeEach
    void useAWideWindow() {
        browser.resize(1440, 900);
    }

    @AfterEach
    void noErrorsAndNoRequests() {
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.run("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void selectsBothWaysAndIsReadOnly() {
        open(MOUNT);

        browser.clickAt(browser.patchOf(browser.legend("Through hole")));
        browser.see("[aria-label=Dimensions]", "Diameter 38.2 mm");
        browser.see("[aria-label=Approaches]", "From +Z Starting from Flat #");
        browser.see("#inspector", "Rule recognizer");
        browser.see("#tree [aria-selected=true]", "Ø38.2");
        browser.press("u");
        browser.see("[aria-label=Dimensions]", "Diameter 1.5039 in");
        assertThat(browser.count("#attach form")).isZero();

        browser.click("[role=treeitem]", "Pocket");
        browser.see("#inspector h2", "Pocket");
        browser.clickAt(browser.patchOf(SELECTED));
        browser.see("#inspector h2", "face");
    }

    @Test
    void walksTheTreeAndSwitchesLayersFromTheKeyboard() {
        open(MOUNT);
        browser.see("#legend", "Pocket");

        browser.press("t", Keys.HOME, Keys.DOWN);
        browser.see("#inspector h2", "Step 1 · Saw");
        browser.press(Keys.ESCAPE, "g");
        browser.see("#legend", "Concave edge");
        browser.press("g", "s");
        browser.see("#layers [aria-pressed=true]", "Stock");
        browser.press("s", "d");
        browser.patchOf(DELTA);

        browser.click("[role=treeitem]", "4 × Through hole");
        browser.see("[aria-label=Pattern]", "Count 4");
        browser.press(Keys.RIGHT, Keys.DOWN);
        browser.see("[aria-label=Dimensions]", "Diameter 4.2 mm");
    }

    @Test
    void aSectionLetsAHiddenHoleBePicked() {
        open(Programs.EXAMPLES.resolve("valve-manifold.step"));
        Color ports = browser.legend("Stepped hole");

        browser.click("[role=treeitem]", "Ø12.7");
        browser.press("x");
        browser.clickAt(browser.patchOf(ports));

        // The part is seen from +X.
        browser.see("[aria-label=Approaches]", "From −X");
    }

    @Test
    void choosesAmongFilesAndBodiesAndShowsNamesAsText() throws IOException {
        String markup = "</script><img src=x>";
        String renamed = Files.readString(MOUNT).replace("motor-mount", markup);
        Path odd = Files.writeString(folder.resolve("\"><img src=x>.step"), renamed);
        Path assembly = PARTS.resolve("two-plates.step");
        open(odd, assembly, Path.of("pom.xml"));

        browser.see("#inspector h2", markup);
        browser.see("#title", odd.getFileName().toString());
        assertThat(browser.count("img")).isZero();

        browser.click("#parts option", "two-plates");
        browser.see("#title", "two-plates");
        browser.see("#inspector h2", "Assembly");
        browser.find("#bodies option:last-child").click();
        browser.see("#tree-title", "ROUTE");

        browser.click("#parts option", "pom.xml");
        browser.see("#notice", "Rejected NOT_STEP");
    }

    @Test
    void unexplainedFacesStandOut() throws IOException {
        Stages.Outcome outcome =
                new Stages(ReadLimits.DEFAULT, null).keepingGraphs().run("mount", MOUNT);
        BodyResult body = outcome.result().getBodies().get(0);
        List<Integer> step = body.getFeatures().stream()
                .filter(feature -> feature.getType().equals("STEP"))
                .flatMap(feature -> feature.getFaces().stream())
                .toList();
        body.setFeatures(body.getFeatures().stream()
                .filter(feature -> !feature.getFaces().equals(step))
                .toList());
        body.getFaces().stream()
                .filter(face -> step.contains(face.getId()))
                .forEach(face -> face.setRole(FaceRole.UNEXPLAINED));
        open(outcome);

        browser.see("[role=treeitem]", "Unexplained faces 2");
        browser.clickAt(browser.patchOf(UNEXPLAINED));
        browser.see("[aria-label=Findings]", "No feature accounts for this");
    }

    @Test
    void theSliderCutsTheBlankDownToThePart() {
        open(MOUNT);
        Color pocket = browser.legend("Pocket");
        browser.see("#headline", "Process Milled Blank Plate 25 mm");
        browser.see("#headline", "Proof Verified");

        browser.find("#timeline input").sendKeys(Keys.HOME);
        browser.see("#timeline output", "Blank Plate 25 mm");
        browser.awaitNoPatchOf(pocket);
        browser.press("]", "]");
        browser.see("#tree [aria-selected=true]", "Face T1");
        browser.awaitNoPatchOf(pocket);
        browser.click("[role=treeitem]", "Spot");
        browser.see("[aria-label=Tool]", "spot drill");
        browser.patchOf(pocket);
        browser.awaitNoPatchOf(browser.legend("Through hole"));

        browser.click("[role=treeitem]", "Pocket");
        browser.see("#timeline output", "Finished part");
        browser.see("[aria-label='Volume and contour']", "Removes 16,713 mm³ 58 × 58, 5 deep");
        browser.press("c");
        browser.see("#timeline output", " of ");
    }

    @Test
    void whatNoCutTakesIsRed() throws IOException {
        Stages.Outcome outcome =
                new Stages(ReadLimits.DEFAULT, null).keepingGraphs().run("mount", MOUNT);
        BodyResult body = outcome.result().getBodies().get(0);
        body.getFeatures().stream()
                .filter(feature -> feature.getType().equals("POCKET"))
                .forEach(feature -> feature.setCuts(List.of()));
        body.setVerified(false);
        body.setResidualVolume(16713.0);
        open(outcome);

        browser.see("#headline", "Not verified 16,713 mm³ left");
        browser.patchOf(UNEXPLAINED);
        browser.press("r");
        browser.awaitNoPatchOf(UNEXPLAINED);
    }

    @Test
    void aSheetSwitchesBetweenBentAndFlatAndGivesItsDxf() throws IOException {
        open(PARTS.resolve("process/bracket.step.gz"));
        browser.see("#forms [aria-pressed=true]", "Bent");
        Rectangle bent = browser.colouredArea();

        browser.click("#forms button", "Flat");
        browser.see("#timeline output", "Flat pattern");
        assertThat(browser.colouredArea()).isNotEqualTo(bent);
        browser.press("]");
        browser.see("#inspector h2", "Bend");
        browser.press(Keys.ESCAPE);
        assertThat(browser.colouredArea()).isEqualTo(bent);
        assertThat(browser.download("Flat pattern", folder.resolve("bracket-flat-15.dxf")))
                .contains("BENDS_");
    }

    @Test
    void printsOnlyTheProcessSheetAndSavesTheFiles() throws IOException {
        open(MOUNT);
        assertThat(browser.download("Operations", folder.resolve("motor-mount-operations.csv")))
                .isEqualTo(Programs.recognize("--format=operations", MOUNT.toString()));
        assertThat(browser.download("coloured", folder.resolve("motor-mount-coloured.step")))
                .contains("COLOUR_RGB", "POCKET");

        browser.press("p");
        browser.see("[aria-label='Step 2']", "Work zero");
        browser.see("[aria-label='Step 2'] [aria-label=Tools]", "4.2 mm drill");
        browser.see("[aria-label='Step 2'] [aria-label=Operations]", "Pocket F");
        browser.see("[aria-label='Step 2'] [aria-label=Holes]", "38.2 15 through");
        assertThat(browser.run("return new Set([...document.images].map((image) => image.src)).size"))
                .isEqualTo((long) browser.count("#process-sheet section"));
        browser.showAs("print");
        boolean[] shown = {
            browser.find("nav").isDisplayed(),
            browser.find("#process-sheet article").isDisplayed()
        };
        browser.showAs("screen");
        assertThat(shown).containsExactly(false, true);
    }

    @Test
    void measuresBetweenFacesAndAxesAndDragsTheSection() {
        open(MOUNT);
        Point floor = browser.patchOf(browser.legend("Pocket"));
        Point bore = browser.patchOf(browser.legend("Through hole"));
        browser.press("2");
        Point floorFromAbove = browser.patchOf(browser.legend("Pocket"));
        Point stepFromAbove = browser.patchOf(browser.legend("Step"));

        browser.press("m");
        browser.clickAt(floorFromAbove);
        browser.clickAt(stepFromAbove);
        browser.see("#measurement", "Flat face Flat face Distance 3 mm");
        browser.press("1");
        browser.clickAt(bore);
        browser.see("#measurement", "Axis of a cylinder, Ø38.2 mm");
        browser.clickAt(floor);
        browser.see("#measurement", "Angle 90°");
        browser.press("2");
        browser.clickAt(stepFromAbove);
        browser.clickAt(browser.rimOfPatch(floorFromAbove, browser.legend("Pocket")));
        browser.see("#measurement", "Flat face Straight edge, 48 mm long Distance");

        browser.press("m", "1", "x");
        browser.see("#section-handle", "Y 40 mm");
        Rectangle half = browser.colouredArea();
        browser.drag("#section-handle", 40, -30);
        assertThat(Double.parseDouble(browser.find("#section-handle").getDomAttribute("aria-valuenow")))
                .isBetween(45.0, 80.0);
        assertThat(browser.colouredArea()).isNotEqualTo(half);
    }

    @Test
    void showsNamesakesTogetherAndTellsThemApart() throws IOException {
        String plates = Files.readString(PARTS.resolve("two-plates.step"));
        open(Files.writeString(
                folder.resolve("twins.step"), plates.replaceAll("(PRODUCT\\()'[^']*',\\s*'[^']*'", "$1'twin','twin'")));

        browser.see("#headline", "Bodies 2");
        browser.see("[role=treeitem]", "twin (1 of 2)");
        browser.clickAt(browser.patchOf(SECOND_BODY));
        browser.see("#inspector h2", "twin (2 of 2)");
        browser.clickAt(browser.patchOf(SELECTED));
        browser.see("#tree-title", "ROUTE");
        browser.see("#bodies option:checked", "twin (2 of 2)");
    }

    @Test
    void aNarrowWindowCropsNothing() {
        open(MOUNT);
        browser.see("#legend", "Pocket");

        browser.resize(800, 900);

        Rectangle part = browser.colouredArea();
        var view = browser.find("#model").getRect();
        assertThat(new Rectangle(10, 10, view.width - 80, view.height - 20).contains(part))
                .as("%s", part)
                .isTrue();
        assertThat(part.height).isGreaterThan(view.height / 2);
        browser.click("#views button", "Fit");
        assertThat(
                        browser.run(
                                "return [...document.querySelectorAll('#tree .label')].some((name) => name.scrollWidth > name.clientWidth)"))
                .isEqualTo(false);
    }

    @Test
    void givesTheCommandForAnotherPlan() {
        open(MOUNT);

        browser.click("#commands button", "Change");
        browser.click("#plan option", "A block");
        browser.find("#plan [name=material]").sendKeys("it's brass", Keys.ENTER);

        browser.see("#plan code", "--stock block:140x80x20 --material 'it'\\''s brass' -- '");
    }

    private void open(Stages.Outcome outcome) throws IOException {
        Path page = folder.resolve("outcome.html");
        try (HtmlReport report = new HtmlReport(Files.newOutputStream(page))) {
            report.add(HtmlReport.entryOf(outcome.result(), outcome.graphs(), null));
        }
        browser.open(page.toUri().toString());
    }

    private void open(Path... parts) {
        Path page = folder.resolve("parts.html");
        String[] arguments = new String[parts.length + 1];
        arguments[0] = "--html=" + page;
        for (int i = 0; i < parts.length; i++) {
            arguments[i + 1] = parts[i].toString();
        }
        Programs.recognize(arguments);
        browser.open(page.toUri().toString());
    }
}
