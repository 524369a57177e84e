package io.flowreel.study.internal.binding;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import io.flowreel.core.internal.trials.Scalars;
import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.study.internal.given.Given;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** Single values from text and back. What cannot be read gives {@link IllegalArgumentException}. */
public final class Leaves {
    private Leaves() {}

    public static Object scalar(Given.Text given, JavaType type, String name) {
        return Scalars.parse(
                name, type.getRawClass(), isNumber(type) ? given.plainNumber().get() : given.text());
    }

    private static boolean isNumber(JavaType type) {
        return (type.isPrimitive() && !type.hasRawClass(boolean.class)) || type.isTypeOrSubTypeOf(Number.class);
    }

    public static Object moment(Given.Text given, JavaType type) {
        String text = given.text().strip();
        if (type.hasRawClass(LocalTime.class)) {
            double seconds = DateText.timeAlone(text);
            if (!(seconds < 86_400)) {
                throw new IllegalArgumentException(Phrases.quoted(text) + " is not a time of day such as 08:30.");
            }
            return LocalTime.ofNanoOfDay(Math.round(seconds * 1e9));
        }
        LocalDateTime moment = given.dates().read(text);
        if (type.hasRawClass(LocalDate.class) && !moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            throw new IllegalArgumentException(Phrases.quoted(text) + " has a time of day, which would be lost.");
        }
        return type.hasRawClass(LocalDate.class) ? moment.toLocalDate() : moment;
    }

    /** A leaf as text, which reads back as the same value unless it is opaque. */
    public static String text(JsonNode leaf) {
        Object held = Trees.held(leaf);
        if (held != null) {
            return held.getClass().isArray() ? Trees.items(held).toString() : Trees.key(held);
        }
        return leaf.isDouble() ? Numbers.text(leaf.doubleValue()) : leaf.asText();
    }
}
