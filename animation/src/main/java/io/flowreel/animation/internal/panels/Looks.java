package io.flowreel.animation.internal.panels;

import io.flowreel.animation.internal.options.Settings;
import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The icon and colour of each entity. The player picks from the same lists in the same way. */
public final class Looks {
    private static final List<String> PEOPLE = List.of(
            "👩🏽", "👨🏻", "👵🏼", "🧔🏾", "👧🏻", "👴🏿", "🧕🏽", "👱🏼", "👩🏿", "👨🏽", "👩🏻", "👦🏾", "👴🏻",
            "👳🏾", "🧑🏼", "👵🏾", "🧔🏻");
    private static final List<String> SYMBOLS =
            List.of("🔵", "🔶", "🟩", "🔺", "🟣", "⭐", "🟫", "⚫", "💠", "🔴", "🟨", "⚪");
    private static final List<String> COLOURS = List.of(
            "#2a78d6", "#eb6834", "#1baf7a", "#c04fc0", "#e0a800", "#d6383a", "#00a3b8", "#8a6240", "#7a869a",
            "#7cb518");

    public final List<String> icons;
    /** The icon and the colour of each value of the columns that choose them. */
    public final Map<String, String> iconOf;

    public final Map<String, String> colourOf;

    public Looks(Settings settings, Function<String, Collection<String>> valuesOf) {
        List<String> own = settings.look().icons();
        icons = own.isEmpty() ? PEOPLE : own;
        iconOf = assign(
                valuesOf.apply(settings.look().iconBy()), settings.look().iconMap(), own.isEmpty() ? SYMBOLS : own);
        colourOf = assign(
                valuesOf.apply(settings.look().colourBy()), settings.look().colourMap(), COLOURS);
    }

    private static Map<String, String> assign(
            Collection<String> values, Map<String, String> given, List<String> supply) {
        List<String> unused =
                supply.stream().filter(item -> !given.containsValue(item)).toList();
        List<String> spare = unused.isEmpty() ? supply : unused;
        var assigned = new TreeMap<String, String>(NaturalOrder.OF_NAMES);
        values.forEach(value -> assigned.put(value, ""));
        int next = 0;
        for (Map.Entry<String, String> entry : assigned.entrySet()) {
            String own = given.get(entry.getKey());
            entry.setValue(own != null ? own : spare.get(next++ % spare.size()));
        }
        return assigned;
    }

    /** An entity's icon, from its value in the column that chooses icons or else from its id. */
    public String icon(String id, String value) {
        return iconOf.getOrDefault(value, icons.get(Math.floorMod(id.hashCode(), icons.size())));
    }

    /** The columns whose values the picture needs for each entity. */
    public static List<String> columns(Settings settings) {
        return Stream.concat(
                        Stream.of(
                                settings.look().iconBy(),
                                settings.look().colourBy(),
                                settings.look().annotateBy()),
                        settings.look().hover().stream())
                .filter(column -> !column.isEmpty())
                .distinct()
                .toList();
    }

    /** Checks that a log or table has the columns that the options name. */
    public static void requireColumns(Settings settings, List<String> known, String prefix) {
        for (String column : columns(settings)) {
            if (!known.contains(column)) {
                throw new InputException(prefix + "there is no column " + Phrases.quoted(column) + " to draw by."
                        + Spelling.suggestion(column, known) + " The columns are " + Phrases.listed(known, 15) + ".");
            }
        }
    }
}
