package io.swarf.cli.pipeline;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Point;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, used as a person would: by keys, clicks, text and pixels. Every look waits for what it wants. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration POLL = Duration.ofMillis(100);

    /** Shading changes a colour's brightness and leaves its hue, to within this share of the circle. */
    private static final float HUE_SLACK = 0.02f;

    private static final float LEAST_SATURATION = 0.4f;
    private static final int PATCH_RADIUS = 10;

    /** Pixels at the right of the view that hold its buttons and the coloured triad. */
    private static final int VIEW_BUTTONS = 66;

    private final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--window-size=1280,900",
                        "--use-angle=swiftshader",
                        "--enable-unsafe-swiftshader",
                        "--disable-dev-shm-usage",
                        "--disable-quic",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-proxy-server");
        options.setScriptTimeout(PATIENCE);
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver"))
                .withTimeout(PATIENCE)
                .build();
        driver = new ChromeDriver(service, options);
    }

    void open(String address) {
        driver.get("about:blank");
        driver.get(address);
    }

    WebElement find(String css) {
        return until(
                css, () -> driver.findElements(By.cssSelector(css)).stream().findFirst());
    }

    int count(String css) {
        return driver.findElements(By.cssSelector(css)).size();
    }

    /** Waits for an element that shows the text; any white space counts as one space. */
    WebElement see(String css, String text) {
        return until("'" + text + "' in " + css, () -> showing(css, text));
    }

    void awaitGone(String css) {
        until("the end of " + css, () -> Optional.of(count(css)).filter(found -> found == 0));
    }

    void click(String css, String text) {
        until(
                "'" + text + "' in " + css,
                () -> showing(css, text).map(element -> {
                    element.click();
                    return element;
                }));
    }

    /** Returns when the page has drawn what the keys did. */
    void press(CharSequence... keys) {
        Stream.of(keys).forEach(key -> new Actions(driver).sendKeys(key).perform());
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    /** The colour that the legend gives a name. */
    Color legend(String name) {
        String css = see("#legend button", name).findElement(By.tagName("i")).getCssValue("background-color");
        int[] parts = Pattern.compile("\\d+")
                .matcher(css)
                .results()
                .mapToInt(part -> Integer.parseInt(part.group()))
                .toArray();
        return new Color(parts[0], parts[1], parts[2]);
    }

    /** Waits for a patch of the colour in the 3D view, and gives its place on the page. */
    Point patchOf(Color colour) {
        return until("a patch of " + colour, () -> patch(colour));
    }

    /** The first place above a point at which its colour ends. */
    Point rimOfPatch(Point within, Color colour) {
        BufferedImage screen = screenshot();
        int y = within.y;
        while (Math.abs(hueOf(screen.getRGB(within.x, y)) - hueOf(colour.getRGB())) < HUE_SLACK) {
            y--;
        }
        return new Point(within.x, y);
    }

    private Optional<Point> patch(Color colour) {
        var view = find("#model").getRect();
        BufferedImage screen = screenshot();
        for (int y = view.y + PATCH_RADIUS; y < view.y + view.height - PATCH_RADIUS; y++) {
            for (int x = view.x + PATCH_RADIUS; x < view.x + view.width - PATCH_RADIUS; x++) {
                if (isPatch(screen, x, y, hueOf(colour.getRGB()))) {
                    return Optional.of(new Point(x, y));
                }
            }
        }
        return Optional.empty();
    }

    void clickAt(Point place) {
        new Actions(driver).moveToLocation(place.x, place.y).click().perform();
    }

    /** Waits until no patch of the colour is left in the 3D view. */
    void awaitNoPatchOf(Color colour) {
        until("the end of " + colour, () -> Optional.of(patch(colour)).filter(Optional::isEmpty));
    }

    void drag(String css, int right, int down) {
        new Actions(driver).dragAndDropBy(find(css), right, down).perform();
    }

    /** Lays the page out for a screen of this size. */
    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Lays the page out for "print" or for "screen". */
    void showAs(String medium) {
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", medium));
    }

    /** Takes an entry of the Download menu, and gives the text of the file that it saves under a name. */
    String download(String entry, Path file) throws IOException {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", file.getParent().toString()));
        click("#downloads summary", "Download");
        click("#downloads button", entry);
        return Files.readString(until(file.toString(), () -> Optional.of(file).filter(Files::exists)));
    }

    /** The box round all that is coloured in the 3D view, in the view's own pixels. */
    Rectangle colouredArea() {
        press();
        var view = find("#model").getRect();
        BufferedImage screen = screenshot();
        Rectangle area = new Rectangle(-1, -1);
        for (int y = 0; y < view.height; y++) {
            for (int x = 0; x < view.width - VIEW_BUTTONS; x++) {
                if (!Float.isNaN(hueOf(screen.getRGB(view.x + x, view.y + y)))) {
                    area.add(x, y);
                }
            }
        }
        return area;
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Uncaught exceptions and breaches of the content security policy since the last call. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("the server responded with a status of 4"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private Optional<WebElement> showing(String css, String text) {
        return driver.findElements(By.cssSelector(css)).stream()
                .filter(element -> element.getText().replaceAll("\\s+", " ").contains(text))
                .findFirst();
    }

    private <T> T until(String wanted, Supplier<Optional<T>> look) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(deadline)) {
            try {
                Optional<T> found = look.get();
                if (found.isPresent()) {
                    return found.get();
                }
            } catch (StaleElementReferenceException redrawn) {
                continue;
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        throw new AssertionError("Waited in vain for " + wanted + ". Errors: " + errors() + ". The page says:\n"
                + driver.findElement(By.tagName("body")).getText());
    }

    private BufferedImage screenshot() {
        try {
            return ImageIO.read(new ByteArrayInputStream(driver.getScreenshotAs(OutputType.BYTES)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isPatch(BufferedImage screen, int centreX, int centreY, float hue) {
        for (int y = centreY - PATCH_RADIUS; y <= centreY + PATCH_RADIUS; y++) {
            for (int x = centreX - PATCH_RADIUS; x <= centreX + PATCH_RADIUS; x++) {
                if (!(Math.abs(hueOf(screen.getRGB(x, y)) - hue) < HUE_SLACK)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** NaN for a colour too grey to have one. */
    private static float hueOf(int rgb) {
        Color colour = new Color(rgb);
        float[] hsb = Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null);
        return hsb[1] < LEAST_SATURATION ? Float.NaN : hsb[0];
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, 0))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError(program + " is not on the PATH"))
                .toFile();
    }
}
