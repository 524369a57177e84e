package io.flowreel.files.internal.pages;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts text and data into a page so that they stay text and data. */
public final class Html {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cntrl}\\ufffe\\uffff&&[^\\n\\t]]");

    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="Flowreel">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; {{allowed}}">
            <title>{{title}}</title>
            <link rel="icon" href="data:,">
            <style>{{style}}</style>
            </head>
            <body>
            """;

    private Html() {}

    /** Text that stays text in an element or a quoted attribute, of HTML or of XML. */
    public static String escape(String text) {
        return UNPRINTABLE
                .matcher(text.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;"))
                .replaceAll(" ");
    }

    /** A value as JSON that cannot end the script element that holds it. */
    public static String json(Object value) {
        return Json.text(value).replace("<", "\\u003c");
    }

    /**
     * A whole page. Each <code>{{name}}</code> in its body is replaced in one pass, so that no value is taken for a slot.
     *
     * @param allowed what it may load, as directives of a content security policy, besides its own scripts and style
     */
    public static String page(String title, String allowed, String style, String body, Map<String, String> slots) {
        var values = new HashMap<>(slots);
        values.putAll(Map.of("title", escape(title), "allowed", allowed, "style", style));
        String template = HEAD + body + "</body>\n</html>\n";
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
