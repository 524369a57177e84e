package io.flowreel.animation.internal.formats;

import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The icons of a page that are images. Each is embedded once, under a key that does not name its folder. */
public final class Images {
    private static final Pattern NAME = Pattern.compile("(?is).+\\.(png|jpe?g|gif|webp|svg)");

    /** The data of each image, by its key. */
    public final Map<String, String> embedded = new LinkedHashMap<>();

    private final Map<String, String> keys = new HashMap<>();

    public static boolean isImage(String icon) {
        return NAME.matcher(icon).matches();
    }

    /** An icon as it is, but for the name of an image, which is looked for in a folder. */
    public static String within(Path folder, String icon) {
        try {
            return isImage(icon) && !Background.isUrl(icon)
                    ? folder.resolve(icon).toString()
                    : icon;
        } catch (InvalidPathException e) {
            throw new InputException(Phrases.quoted(icon) + " is not the name of a file.", e);
        }
    }

    /** What the page calls an icon. */
    public String keyOf(String icon) {
        if (!isImage(icon)) {
            return icon;
        }
        if (Background.isWeb(icon)) {
            throw new InputException("The icon " + icon + " is on the web. Save it, and give the file.");
        }
        return keys.computeIfAbsent(icon, file -> {
            String key = "\u0001image " + keys.size();
            embedded.put(key, Background.read(file));
            return key;
        });
    }
}
