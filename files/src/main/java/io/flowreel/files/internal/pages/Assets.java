package io.flowreel.files.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The templates, styles and scripts in a folder of some module's resources. */
public final class Assets {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import [^;]* from \"([^\"]+)\";$");
    private static final Pattern NOT_CODE = Pattern.compile(
            "(?m)^import [^;]*;$|^export \\{};$|^export (?=\\w)|^\\s*/\\*\\*(?:[^*]++|\\*(?!/))*+\\*/$|^\\s*//.*$");

    private final String folder;
    private final Function<String, @Nullable InputStream> opener;

    /** Takes the way to open a resource from the module that has it, since no other module may. */
    public Assets(String folder, Function<String, @Nullable InputStream> opener) {
        this.folder = folder;
        this.opener = opener;
    }

    public String text(String name) {
        try (InputStream in = requireNonNull(opener.apply(folder + name), folder + name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * A JavaScript module, after all that it imports, as one script with no imports, comments or indents. Their top-level
     * names must differ.
     */
    public String script(String module) {
        var lines = new ArrayList<String>();
        add(module, new HashSet<>(), lines);
        return String.join("\n", lines);
    }

    private void add(String module, Set<String> added, List<String> lines) {
        if (added.add(module)) {
            String code = text(module);
            IMPORT.matcher(code)
                    .results()
                    .forEach(other ->
                            add(URI.create(module).resolve(other.group(1)).toString(), added, lines));
            NOT_CODE.matcher(code)
                    .replaceAll("")
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .forEach(lines::add);
        }
    }
}
