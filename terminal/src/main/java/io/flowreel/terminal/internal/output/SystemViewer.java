package io.flowreel.terminal.internal.output;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Opens a file or an address in the program that the user has for it. java.awt.Desktop would start a whole toolkit for this. */
public final class SystemViewer implements Terminal.Viewer {
    /** A program that has not failed by now is taken to be the browser itself. */
    private static final int SECONDS_TO_FAIL = 2;

    @Override
    public void show(URI address) throws IOException {
        List<String> command = command(
                System.getProperty("os.name"), Objects.requireNonNullElse(System.getenv("BROWSER"), ""), address);
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        try {
            if (process.waitFor(SECONDS_TO_FAIL, TimeUnit.SECONDS) && process.exitValue() != 0) {
                throw new IOException(command.get(0) + " ended with status " + process.exitValue());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** No shell reads it, and a file's path is absolute, so no name can be taken for a command or an option. */
    static List<String> command(String system, String browser, URI address) {
        String target = "file".equals(address.getScheme()) ? Path.of(address).toString() : address.toString();
        if (!browser.isBlank()) {
            return List.of(browser, target);
        }
        return system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", target)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", target);
    }
}
