package io.flowreel.animation.internal.options;

import io.flowreel.animation.internal.formats.ClockFormat;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every option of an animation. Java methods, flags, the options file and the player all go by this one table. */
public enum Setting {
    EVERY(
            SettingType.POSITIVE,
            null,
            "Time between snapshots, and played in one frame duration (tables: 10; player: to suit the log)"),
    FROM(SettingType.NUMBER, null, "Start of the window: the warm-up"),
    UNTIL(SettingType.NUMBER, null, "End of the window (the run's end)"),
    MAX_SHOWN(SettingType.COUNT, 60, "Most drawn in a queue; the rest become \"+ n more\""),
    MAX_SHOWN_AT(SettingType.COUNTS, Map.of(), "The same for one event"),

    GAP(SettingType.POSITIVE, 10.0, "Gap between places"),
    ROW_GAP(SettingType.POSITIVE, 30.0, "Gap between rows"),
    WRAP(SettingType.COUNT, 20, "Places in a row; 0 is one row"),
    RESOURCE_GAP(SettingType.POSITIVE, null, "Gap between units (as gap)"),
    RESOURCE_ROW_GAP(SettingType.POSITIVE, null, "Gap between rows of units (as row-gap)"),
    RESOURCE_WRAP(SettingType.COUNT, null, "Units in a row (as wrap)"),
    QUEUE_DIRECTION(SettingType.DIRECTION, "left", "The way in which queues grow"),

    WIDTH(SettingType.POSITIVE, null, "Width in pixels, where the window allows (the window's)"),
    HEIGHT(SettingType.POSITIVE, null, "Height in pixels, where the window allows (the window's)"),
    X_MAX(SettingType.POSITIVE, null, "x at the right edge"),
    Y_MAX(SettingType.POSITIVE, null, "y at the top edge"),
    BACKGROUND(SettingType.IMAGE, null, "Floor plan, stretched to the axes: a file is embedded, a URL is linked"),
    BACKGROUND_OPACITY(SettingType.FRACTION, 0.5, "Opacity of the floor plan"),
    BACKGROUND_COLOUR(SettingType.COLOUR, null, "Colour behind the picture"),
    SETUP(SettingType.FLAG, false, "Show grid and axes, and let stages be dragged"),

    TITLE(SettingType.TEXT, null, "Heading of the page"),
    STAGE_LABELS(SettingType.FLAG, true, "Show labels and counts"),
    TEXT_SIZE(SettingType.POSITIVE, null, "Size of labels in pixels (to fit)"),
    TEXT_COLOUR(SettingType.COLOUR, null, "Colour of labels"),
    OVERFLOW_COLOUR(SettingType.COLOUR, null, "Colour of \"+ n more\""),
    ICONS(SettingType.LIST, List.of(), "Emoji or text for entities (people)"),
    ICON_SIZE(SettingType.POSITIVE, null, "Size of entities in pixels (to fit)"),
    ICON_BY(SettingType.TEXT, null, "Column that chooses each entity's icon"),
    ICON_MAP(SettingType.TEXTS, Map.of(), "Icon for a value of that column"),
    COLOUR_BY(SettingType.TEXT, null, "Column that chooses each entity's colour"),
    COLOUR_MAP(SettingType.COLOURS, Map.of(), "Colour for a value of that column"),
    ANNOTATE_BY(SettingType.TEXT, null, "Column that is written above each entity"),
    FLIP_ICONS(SettingType.FLAG, false, "Mirror the icons"),
    HOVER(SettingType.LIST, List.of(), "More columns to show on hover"),
    RESOURCE_ICON(SettingType.TEXT, null, "Emoji or text for units"),
    RESOURCE_ICON_SIZE(SettingType.POSITIVE, null, "Size of units in pixels (to fit)"),
    RESOURCE_OPACITY(SettingType.FRACTION, 0.8, "Opacity of units"),
    CHART(SettingType.LIST, List.of(), "Measures of the log to chart under the queues"),
    CAPACITY(SettingType.COUNTS, Map.of(), "Number of units of a resource or a step"),

    START(SettingType.DATE_TIME, null, "Date and time of time 0 (the log's)"),
    CLOCK(SettingType.CLOCK, null, "Clock format: " + String.join(", ", ClockFormat.NAMES) + ", or a pattern"),

    FRAME_DURATION(SettingType.POSITIVE, 400.0, "Milliseconds that one step of time takes to play"),
    TRANSITION_DURATION(SettingType.NOT_NEGATIVE, 600.0, "Milliseconds that a walk takes"),
    PLAY_BUTTON(SettingType.FLAG, true, "Show the play button, and start playing"),
    OVERLAY_TEXT(SettingType.TEXT, null, "Text of a repeating overlay, such as Night"),
    OVERLAY_START(SettingType.NUMBER, 0.0, "When the overlay first comes on"),
    OVERLAY_ON(SettingType.POSITIVE, null, "How long the overlay stays on"),
    OVERLAY_OFF(SettingType.NOT_NEGATIVE, null, "How long the overlay stays off"),
    OVERLAY_COLOUR(SettingType.COLOUR, "#1e2a5a", "Colour of the overlay"),
    OVERLAY_OPACITY(SettingType.FRACTION, 0.15, "Opacity of the overlay"),
    DEBUG(SettingType.FLAG, false, "Print how long each step of the work takes");

    public final SettingType type;
    public final String help;

    @SuppressWarnings("ImmutableEnumChecker") // the defaults are all immutable
    public final @Nullable Object fallback;

    Setting(SettingType type, @Nullable Object fallback, String help) {
        this.type = type;
        this.fallback = fallback;
        this.help = help;
    }

    /** The setting with a name, in any letter case, with hyphens, underscores or neither. */
    public static Setting named(String name) {
        String key = Spelling.key(name).replace("color", "colour");
        return Arrays.stream(values())
                .filter(setting -> Spelling.key(setting.name()).equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no option " + Phrases.quoted(name) + "."
                        + Spelling.suggestion(
                                name,
                                Arrays.stream(values()).map(Setting::toString).toList())));
    }

    /** The name of the flag and of the key in an options file. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
