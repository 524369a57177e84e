package io.flowreel.terminal.internal.models;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Path;

/** Where Flowreel's own classes are. */
public final class Jars {
    private Jars() {}

    /**
     * The jar or the folder of a top-level class. Its {@code CodeSource} will not do: that has no location once a bundle
     * has been moved along with its archive of classes.
     */
    public static Path holding(Class<?> type) {
        String file = type.getName().replace('.', '/') + ".class";
        String address = requireNonNull(type.getResource("/" + file)).toString();
        return Path.of(URI.create(
                address.substring(0, address.length() - file.length()).replaceFirst("^jar:(.*)!/$", "$1")));
    }
}
