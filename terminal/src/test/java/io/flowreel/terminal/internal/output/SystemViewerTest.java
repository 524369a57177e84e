package io.flowreel.terminal.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SystemViewerTest {
    @Test
    void eachSystemIsAskedInItsOwnWayAndANameStaysOneWord() {
        Path page = Path.of("-a & b #1.html").toAbsolutePath();
        String name = page.toString();
        assertThat(SystemViewer.command("Windows 11", "", page.toUri()))
                .containsExactly("rundll32", "url.dll,FileProtocolHandler", name);
        assertThat(SystemViewer.command("Mac OS X", "", page.toUri())).containsExactly("open", name);
        assertThat(SystemViewer.command("Linux", "", page.toUri())).containsExactly("xdg-open", name);
        assertThat(SystemViewer.command("Linux", "firefox", URI.create("http://localhost:1/?a=b")))
                .containsExactly("firefox", "http://localhost:1/?a=b");
    }
}
