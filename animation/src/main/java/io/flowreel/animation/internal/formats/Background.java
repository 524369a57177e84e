package io.flowreel.animation.internal.formats;

import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A floor plan as the source of an image in a page. A web address is passed on and never fetched. */
public final class Background {
    private static final int MOST_BYTES = 25 << 20;

    private static final Pattern STRETCHING = Pattern.compile("(?s).*?<svg[^>]*preserveAspectRatio=.none");
    private static volatile SoftReference<Map.@Nullable Entry<String, String>> last = new SoftReference<>(null);

    private Background() {}

    public static boolean isUrl(String source) {
        return isWeb(source) || source.startsWith("file:") || source.startsWith("jar:file:");
    }

    public static boolean isWeb(String source) {
        return source.regionMatches(true, 0, "http://", 0, 7) || source.regionMatches(true, 0, "https://", 0, 8);
    }

    public static String source(String given) {
        if (given.isEmpty() || isWeb(given)) {
            return given;
        }
        // Every run of a trial has the same floor plan, so the last is kept until its file changes.
        File file = new File(given.replaceFirst("^(jar:)?file:([^!]*).*", "$2"));
        String version = given + " " + file.length() + " " + file.lastModified();
        Map.Entry<String, String> known = last.get();
        if (known == null || !known.getKey().equals(version) || !file.isFile()) {
            known = Map.entry(version, read(given));
            last = new SoftReference<>(known);
        }
        return known.getValue();
    }

    /** Whether an embedded plan is an SVG that says that it may be stretched. */
    public static boolean stretches(String source) {
        String start = "data:image/svg+xml;base64,";
        if (!source.startsWith(start)) {
            return false;
        }
        String head = source.substring(start.length(), Math.min(source.length(), start.length() + 2048));
        return STRETCHING
                .matcher(new String(Base64.getDecoder().decode(head), StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    static String read(String given) {
        try (InputStream in = open(given)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException(given + " is over the limit of 25 MB for an image. Save it smaller.");
            }
            return "data:image/" + type(given, bytes) + ";base64,"
                    + Base64.getEncoder().encodeToString(bytes);
        } catch (IOException e) {
            throw FileErrors.reading(given, e);
        } catch (IllegalArgumentException e) {
            throw new InputException(Phrases.quoted(given) + " is not the name of a file.", e);
        }
    }

    private static InputStream open(String given) throws IOException {
        if (!isUrl(given)) {
            return Files.newInputStream(Path.of(given));
        }
        if (given.matches("(jar:)?file://[^/].*")) { // Java would ask that host for the file
            throw new InputException(given + " is on another machine. Give a local file or an http address.");
        }
        return URI.create(given).toURL().openStream();
    }

    private static String type(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 2048), StandardCharsets.ISO_8859_1);
        if (head.startsWith("\u0089PNG")) {
            return "png";
        } else if (head.startsWith("\u00ff\u00d8")) {
            return "jpeg";
        } else if (head.startsWith("GIF8")) {
            return "gif";
        } else if (head.startsWith("WEBP", 8)) {
            return "webp";
        } else if (head.contains("<svg")) {
            return "svg+xml";
        }
        throw new InputException(name + " is not a PNG, JPEG, GIF, WebP or SVG image.");
    }
}
