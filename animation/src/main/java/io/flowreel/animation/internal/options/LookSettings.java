package io.flowreel.animation.internal.options;

import static io.flowreel.animation.internal.options.SettingType.COLOUR;
import static io.flowreel.animation.internal.options.SettingType.COLOURS;
import static io.flowreel.animation.internal.options.SettingType.FLAG;
import static io.flowreel.animation.internal.options.SettingType.FRACTION;
import static io.flowreel.animation.internal.options.SettingType.LIST;
import static io.flowreel.animation.internal.options.SettingType.POSITIVE;
import static io.flowreel.animation.internal.options.SettingType.TEXT;
import static io.flowreel.animation.internal.options.SettingType.TEXTS;
import static io.flowreel.animation.internal.options.SettingType.WAIT_START;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Icons, colours and text. Icons may be files, whose folders the page must not name, so it is given them apart. */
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

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        @Settable(type = LIST, help = "Emoji, text or image files for entities (people)")
        List<String> icons,

        @Settable(type = POSITIVE, help = "Size of entities in pixels (to fit)") @Nullable
        Double iconSize,

        @Settable(type = TEXT, help = "Column that chooses each entity's icon")
        String iconBy,

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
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

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        @Settable(type = TEXT, help = "Emoji, text or image file for units")
        String resourceIcon,

        @Settable(type = POSITIVE, help = "Size of units in pixels (to fit)") @Nullable
        Double resourceIconSize,

        @Settable(type = FRACTION, usual = "0.8", help = "Opacity of units")
        double resourceOpacity,

        @Settable(type = LIST, help = "Measures of the log to chart under the queues")
        List<String> chart,

        @Settable(type = POSITIVE, help = "Colour entities by their wait against this target, in the log's unit")
        @Nullable
        Double waitTarget,

        @Settable(type = WAIT_START, usual = "queue", help = "Count that wait from joining each queue, or from arrival")
        String waitFrom,

        @Settable(type = FLAG, help = "Show where people walked and where they waited")
        boolean trails,

        @Settable(type = FLAG, usual = "true", help = "Show the legend")
        boolean legend) {}
