package io.flowreel.animation.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.testing.Skips;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium. Where it is missing, a test that asks for it skips, or fails if FLOWREEL_CHECKS is set. */
public final class Browser implements AutoCloseable {
    /** Selenium warns that it lacks a DevTools protocol that nothing here uses. The field keeps the logger's level alive. */
    private static final Logger DEVTOOLS = Logger.getLogger("org.openqa.selenium.devtools");

    static {
        DEVTOOLS.setLevel(Level.SEVERE);
    }

    private final ChromeDriver driver;
    private final Path folder;
    private int pages;

    /** Starts a browser that keeps its pages and downloads in a folder. */
    public Browser(Path folder) {
        this.folder = folder;
        var options = new ChromeOptions()
                .setBinary(program("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE", "performance", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        resize(1280, 720, 1);
    }

    /** A program on the PATH, by the first of some names that it has. */
    public static File program(String... names) {
        Optional<File> found = Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(each -> new File(each, name)))
                .filter(File::canExecute)
                .findFirst();
        require(found.isPresent(), "needs " + names[0] + " on the PATH");
        return found.orElseThrow();
    }

    /** Skips the test if something that it needs is missing; under the checks, fails it. */
    public static void require(boolean present, String need) {
        assertThat(present || System.getenv("FLOWREEL_CHECKS") == null).as(need).isTrue();
        Skips.unless(present, need);
    }

    public void resize(int width, int height, int density) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", density, "mobile", false));
    }

    /** Sets a preference such as prefers-color-scheme; an empty value clears it. */
    public void prefer(String feature, String value) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia", Map.of("features", List.of(Map.of("name", feature, "value", value))));
    }

    /** Opens an address, and waits until a script's expression is true. */
    public void visit(String address, String ready) {
        driver.get("about:blank");
        requests();
        driver.get(address);
        await(ready);
    }

    /** Opens a page at a fragment, and waits until a script's expression is true. */
    public void open(String html, String fragment, String ready) {
        try {
            visit(
                    Files.writeString(folder.resolve("page-" + ++pages + ".html"), html)
                                    .toUri()
                            + fragment,
                    ready);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void await(String expression) {
        await(() -> eval("Boolean(" + expression + ")").equals(true), expression);
    }

    private void await(BooleanSupplier condition, String what) {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(errors()).isEmpty();
            assertThat(tries).as("tries at " + what).isLessThan(1500);
            LockSupport.parkNanos(20_000_000);
        }
    }

    /** The value of an expression, with whole numbers as longs. A promise is waited for. */
    public Object eval(String expression, Object... arguments) {
        return driver.executeScript("return " + expression, arguments);
    }

    public double number(String expression) {
        return ((Number) eval(expression)).doubleValue();
    }

    public WebElement element(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public String text(String selector) {
        return element(selector).getText();
    }

    public Actions act() {
        return new Actions(driver);
    }

    /** A file that the page has been asked to save. */
    public Path downloaded(String name) {
        await(() -> folder.resolve(name).toFile().length() > 0, name);
        return folder.resolve(name);
    }

    /** The errors that the page has logged since this was last asked. */
    public List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** What has been fetched since this was last asked, other than data that is in the page. */
    public List<String> requests() {
        return driver.manage().logs().get("performance").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("\"Network.requestWillBeSent\""))
                .flatMap(message -> Pattern.compile("\"url\":\"((?!data:|blob:)[^\"]+)")
                        .matcher(message)
                        .results()
                        .map(url -> url.group(1)))
                .distinct()
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
