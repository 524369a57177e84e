package io.flowreel.files.internal.pages;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Json;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts text and data into a page so that they stay text and data. */
public final class Html {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Html() {}

    /** Text that stays text in an element or a quoted attribute, of HTML or of XML. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cntrl}\\ufffe\\uffff&&[^\\n\\t]]", " ");
    }

    /** A value as JSON that cannot end the script element that holds it. */
    public static String json(Object value) {
        return Json.text(value).replace("<", "\\u003c");
    }

    /** A template with each <code>{{name}}</code> replaced, in one pass, so that no value is taken for a slot. */
    public static String fill(String template, Map<String, String> values) {
        var page = new StringBuilder();
        Matcher slot = SLOT.matcher(template);
        int done = 0;
        while (slot.find()) {
            page.append(template, done, slot.start()).append(requireNonNull(values.get(slot.group(1))));
            done = slot.end();
        }
        return page.append(template, done, template.length()).toString();
    }
}
