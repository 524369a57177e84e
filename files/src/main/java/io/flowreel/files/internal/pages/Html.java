package io.flowreel.files.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What every self-contained page is made with. */
public final class Html {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    private static final Pattern NOT_CODE = Pattern.compile(
            "(?m)^import [^;]*;$|^export \\{};$|^export (?=\\w)|^\\s*/\\*\\*(?:[^*]++|\\*(?!/))*+\\*/$|^\\s*//.*$");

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

    public static String resource(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** JavaScript modules as one script, without imports, comments or indents. Their top-level names must differ. */
    public static String bundle(Class<?> owner, String folder, List<String> modules) {
        return modules.stream()
                .flatMap(name -> NOT_CODE.matcher(resource(owner, folder + name + ".js"))
                        .replaceAll("")
                        .lines())
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
