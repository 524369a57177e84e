package io.flowreel.animation.internal.film;

import io.flowreel.logging.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a browser on this computer, and knows how to start it with no window. */
public final class Browsers {
    /** The environment variable that names the program to use. */
    public static final String CHOICE = "FLOWREEL_BROWSER";

    private static final List<String> ON_PATH = List.of(
            "google-chrome",
            "google-chrome-stable",
            "microsoft-edge",
            "microsoft-edge-stable",
            "chromium",
            "chromium-browser",
            "chrome.exe",
            "msedge.exe");
    private static final List<String> ON_WINDOWS = List.of(
            "Google/Chrome/Application/chrome.exe",
            "Microsoft/Edge/Application/msedge.exe",
            "Chromium/Application/chrome.exe");
    private static final List<String> ON_MACOS = List.of("Google Chrome", "Microsoft Edge", "Chromium");

    private Browsers() {}

    /** The browser that the environment names, or else the first that is installed. */
    public static Path find(Map<String, String> environment, Path applications) {
        // Windows spells its variables in any case.
        var variables = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        variables.putAll(environment);
        List<String> path = Pattern.compile(File.pathSeparator)
                .splitAsStream(variables.getOrDefault("PATH", ""))
                .filter(folder -> !folder.isEmpty())
                .toList();
        String chosen = variables.getOrDefault(CHOICE, "");
        if (!chosen.isEmpty()) {
            return first(Stream.concat(
                            path.stream().map(folder -> new File(folder, chosen)), Stream.of(new File(chosen))))
                    .orElseThrow(() -> new InputException(CHOICE + " is " + chosen + ", which is not a program."));
        }
        Stream<File> onPath = ON_PATH.stream().flatMap(name -> path.stream().map(folder -> new File(folder, name)));
        Stream<File> onWindows = ON_WINDOWS.stream()
                .flatMap(name -> Stream.of("ProgramFiles", "ProgramFiles(x86)", "LocalAppData")
                        .filter(variables::containsKey)
                        .map(folder -> new File(variables.get(folder), name)));
        Stream<File> onMacOs = ON_MACOS.stream()
                .flatMap(name -> Stream.of(
                                applications.toFile(), new File(variables.getOrDefault("HOME", "/"), "Applications"))
                        .map(folder -> new File(folder, name + ".app/Contents/MacOS/" + name)));
        return first(Stream.of(onPath, onWindows, onMacOs).flatMap(files -> files))
                .orElseThrow(
                        () -> new InputException(
                                "A film or PNG needs Chrome, Edge or Chromium, and none was found. Install one, or set "
                                        + CHOICE
                                        + " to its program. Or write an .html page, open it in a browser, and use its film button."));
    }

    public static Path find() {
        return find(System.getenv(), Path.of("/Applications"));
    }

    private static Optional<Path> first(Stream<File> programs) {
        return programs.filter(file -> file.isFile() && file.canExecute())
                .map(file -> file.getAbsoluteFile().toPath())
                .findFirst();
    }

    /** The command that opens a page with a new profile, so that the user's own windows and settings are left alone. */
    static List<String> command(Path browser, Path profile, String address) {
        if (String.valueOf(browser.getFileName()).toLowerCase(Locale.ROOT).contains("firefox")) {
            return List.of(browser.toString(), "--headless", "--no-remote", "--profile", profile.toString(), address);
        }
        var command = new ArrayList<>(List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-extensions",
                "--disable-dev-shm-usage",
                "--password-store=basic",
                "--use-mock-keychain",
                "--user-data-dir=" + profile));
        if ("root".equals(System.getProperty("user.name"))) { // Chromium's sandbox refuses to run as root
            command.add("--no-sandbox");
        }
        command.add(address);
        return command;
    }
}
