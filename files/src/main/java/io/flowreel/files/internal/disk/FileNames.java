package io.flowreel.files.internal.disk;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of files. */
public final class FileNames {
    private FileNames() {}

    /** A file's name without its folders, its extension and any {@code .gz}. */
    public static String stem(String path) {
        return path.replaceAll(".*[/\\\\]", "").replaceFirst("(?i)(?<=.)(\\.\\w{2,6})?(\\.gz)?$", "");
    }

    /** Whether Windows takes a name for a device, whatever its extension: writing to {@code nul.csv} keeps nothing. */
    public static boolean isDevice(String name) {
        return name.matches("(?is)(con|conin\\$|conout\\$|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\\..*)?");
    }

    /** A different file name for each of some names, safe on any system, even where letter case does not count. */
    public static Map<String, String> of(Collection<String> names) {
        return of(names, List.of());
    }

    /** As {@link #of(Collection)}, beside some files whose names, in lower case, are taken. */
    public static Map<String, String> of(Collection<String> names, Collection<String> others) {
        var files = new LinkedHashMap<String, String>();
        var taken = new HashSet<>(others);
        for (String name : names) {
            String safe = name.replace(", ", "_").replaceAll("[^\\w.+-]|^\\.|\\.$", "-");
            String cut = safe.substring(0, Math.min(safe.length(), 100)).replaceFirst("\\.$", "-");
            String stem = isDevice(cut) ? "_" + cut : cut;
            String file = stem;
            for (int copy = 2; !taken.add(file.toLowerCase(Locale.ROOT)); copy++) {
                file = stem + "_" + copy;
            }
            files.put(name, file);
        }
        return files;
    }
}
