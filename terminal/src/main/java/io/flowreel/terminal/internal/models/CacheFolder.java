package io.flowreel.terminal.internal.models;

import java.nio.file.Path;
import java.util.List;

/** Where things are kept that only save time. */
public final class CacheFolder {
    private CacheFolder() {}

    public static Path ofUser() {
        for (String name : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
            String base = System.getenv(name);
            if (base != null && Path.of(base).isAbsolute()) {
                return Path.of(base, "flowreel");
            }
        }
        return Path.of(System.getProperty("user.home"), ".cache", "flowreel");
    }
}
