package io.swarf.cli.pipeline;

import static io.swarf.cli.pipeline.Workbench.MOUNT;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.library.Stages;
import io.swarf.parser.ReadLimits;
import io.swarf.schema.BodyResult;
import io.swarf.schema.FaceRole;
import io.swarf.workbench.report.HtmlReport;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The file of {@code swarf recognize --html} in Chromium. */
@EnabledIfSystemProperty(named = "swarf.external", matches = "true")
@Timeout(300)
class OfflinePageIT {
    private static final Color SELECTED = new Color(0xffd83d);
    private static final Color UNEXPLAINED = new Color(0xff2d55);
    private static final Color DELTA = new Color(0xff8a2b);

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
        browser.see("[aria-label=Approaches]", "From +Z Starting from #");
        browser.see("#inspector", "Rule recognizer");
        browser.see("#tree [aria-selected=true]", "Ø38.2");
        browser.press("u");
        browser.see("[aria-label=Dimensions]", "Diameter 1.5039 in");
        assertThat(browser.count("#attach form, input")).isZero();

        browser.click("[role=treeitem]", "Pocket");
        browser.see("#inspector h2", "Pocket");
        browser.clickAt(browser.patchOf(SELECTED));
        browser.see("#inspector h2", "Face #");
    }

    @Test
    void walksTheTreeAndSwitchesLayersFromTheKeyboard() {
        open(MOUNT);
        browser.see("#legend", "Pocket");

        browser.press("t", Keys.HOME, Keys.DOWN);
        browser.see("#inspector h2", "Set-up 1");
        browser.press(Keys.ESCAPE, "g");
        browser.see("#legend", "Concave arc");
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
        Path assembly = Path.of("../library/src/test/resources/parts/two-plates.step");
        open(odd, assembly, Path.of("pom.xml"));

        browser.see("#inspector h2", markup);
        browser.see("#title", odd.getFileName().toString());
        assertThat(browser.count("img")).isZero();

        browser.click("#parts option", "two-plates");
        browser.see("#title", "two-plates");
        String first = browser.see("#inspector .heading p", "Body #").getText();
        browser.find("#bodies option:last-child").click();
        assertThat(browser.see("#inspector .heading p", "Body #").getText()).isNotEqualTo(first);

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
        Path page = folder.resolve("unexplained.html");
        try (HtmlReport report = new HtmlReport(Files.newOutputStream(page))) {
            report.add(HtmlReport.entryOf(outcome.result(), outcome.graphs()));
        }
        browser.open(page.toUri().toString());

        browser.see("[role=treeitem]", "Unexplained faces 2");
        browser.clickAt(browser.patchOf(UNEXPLAINED));
        browser.see("[aria-label=Findings]", "No feature accounts for this");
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
