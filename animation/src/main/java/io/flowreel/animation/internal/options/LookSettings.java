package io.flowreel.animation.internal.options;

import static io.flowreel.animation.internal.options.SettingType.COLOUR;
import static io.flowreel.animation.internal.options.SettingType.COLOURS;
import static io.flowreel.animation.internal.options.SettingType.FLAG;
import static io.flowreel.animation.internal.options.SettingType.FRACTION;
import static io.flowreel.animation.internal.options.SettingType.LIST;
import static io.flowreel.animation.internal.options.SettingType.POSITIVE;
import static io.flowreel.animation.internal.options.SettingType.TEXT;
import static io.flowreel.animation.internal.options.SettingType.TEXTS;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Icons, colours and text. */
public record LookSettings(
        @Settable(type = TEXT, help = "Heading of the page") @Nullable
        String title,

        @Settable(type = FLAG, usual = "true", help = "Show labels and counts")
        boolean stageLabels,

        @Settable(type = POSITIVE, help = "Size of labels in pixels (to fit)") @Nullable
        Double textSize,

        @Settable(type = COLOUR, help = "Colour of labels") @Nullable
        String textColour,

        @Settable(type = COLOUR, help = "Colour of \"+ n more\"") @Nullable
        String overflowColour,

        @Settable(type = LIST, help = "Emoji or text for entities (people)")
        List<String> icons,

        @Settable(type = POSITIVE, help = "Size of entities in pixels (to fit)") @Nullable
        Double iconSize,

        @Settable(type = TEXT, help = "Column that chooses each entity's icon")
        String iconBy,

        @Settable(type = TEXTS, help = "Icon for a value of that column")
        Map<String, String> iconMap,

        @Settable(type = TEXT, help = "Column that chooses each entity's colour")
        String colourBy,

        @Settable(type = COLOURS, help = "Colour for a value of that column")
        Map<String, String> colourMap,

        @Settable(type = TEXT, help = "Column that is written above each entity")
        String annotateBy,

        @Settable(type = FLAG, help = "Mirror the icons") boolean flipIcons,

        @Settable(type = LIST, help = "More columns to show on hover")
        List<String> hover,

        @Settable(type = TEXT, help = "Emoji or text for units")
        String resourceIcon,

        @Settable(type = POSITIVE, help = "Size of units in pixels (to fit)") @Nullable
        Double resourceIconSize,

        @Settable(type = FRACTION, usual = "0.8", help = "Opacity of units")
        double resourceOpacity,

        @Settable(type = LIST, help = "Measures of the log to chart under the queues")
        List<String> chart) {}
