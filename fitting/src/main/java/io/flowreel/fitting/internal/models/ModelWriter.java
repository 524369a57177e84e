package io.flowreel.fitting.internal.models;

import static java.util.stream.Collectors.joining;

import io.flowreel.core.Variate;
import io.flowreel.core.internal.trials.Components;
import io.flowreel.files.internal.text.Numbers;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Writes a model as a person would: with only what is not the default, and with comments. */
public final class ModelWriter {
    private static final Pattern BARE =
            Pattern.compile("(?!(?i:null|true|false|yes|no|on|off|y|n)$)\\p{L}[\\p{L}\\d _&/.-]*(?<! )");
    private static final int WIDTH = 120;

    private final StringBuilder yaml = new StringBuilder();
    private final Map<String, String> comments;

    private ModelWriter(Map<String, String> comments) {
        this.comments = comments;
    }

    /** Takes comments by the dotted name that each is about; that of the empty name heads the file. */
    public static String text(ModelFile model, Map<String, String> comments) {
        var writer = new ModelWriter(comments);
        writer.comment("", "");
        writer.yaml
                .append("version: ")
                .append(model.version())
                .append("\ntimeUnit: ")
                .append(model.timeUnit())
                .append('\n');
        Map<String, Object> rest = new LinkedHashMap<>(said(model));
        rest.remove("timeUnit");
        writer.entries(rest, "", "");
        return writer.yaml.toString();
    }

    private static Map<String, Object> said(Object record) {
        Map<String, Object> usual =
                Components.defaults(record.getClass()).map(Components::values).orElse(Map.of());
        Map<String, Object> values = Components.values(record);
        values.entrySet().removeIf(value -> Objects.equals(value.getValue(), usual.get(value.getKey())));
        return values;
    }

    private void comment(String name, String indent) {
        comments.getOrDefault(name, "")
                .lines()
                .forEach(line -> yaml.append(indent)
                        .append("# ")
                        .append(line.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " "))
                        .append('\n'));
    }

    private void entries(Map<?, ?> entries, String path, String indent) {
        entries.forEach((key, given) -> {
            String name = path.isEmpty() ? key.toString() : path + "." + key;
            Object value = given instanceof Record record ? said(record) : given;
            yaml.append(indent.isEmpty() && value instanceof Map ? "\n" : "");
            comment(name, indent);
            yaml.append(indent).append(quoted(key.toString())).append(':');
            boolean chances =
                    given instanceof Map<?, ?> map && map.values().stream().allMatch(Double.class::isInstance);
            if (value instanceof Map<?, ?> map && !chances && !map.isEmpty()) {
                yaml.append('\n');
                entries(map, name, indent + "  ");
            } else {
                yaml.append(' ').append(wrapped(inline(key, value), indent)).append('\n');
            }
        });
    }

    private static String inline(Object key, Object value) {
        if (value instanceof Map<?, ?> map) {
            return !key.equals("booked")
                            && map.size() == 1
                            && map.containsValue(1.0)
                            && !map.keySet().toString().contains("{")
                    ? quoted(map.keySet().iterator().next().toString())
                    : map.entrySet().stream()
                            .map(each -> quoted(each.getKey().toString()) + ": " + inline("", each.getValue()))
                            .collect(joining(", ", "{", "}"));
        } else if (value instanceof List<?> list) {
            return list.stream().map(each -> inline("", each)).collect(joining(", ", "[", "]"));
        } else if (value instanceof Variate variate) {
            return variate.toString().replaceFirst("^constant\\((?:value=)?([^,]*)\\)$", "$1");
        } else if (value instanceof LocalDateTime moment) {
            return moment.toString().replace('T', ' ');
        }
        return value instanceof String text ? quoted(text) : Numbers.textOf(value);
    }

    /** A long line is broken after commas, where YAML reads a break as a space. */
    private static String wrapped(String value, String indent) {
        var lines = new StringBuilder();
        int used = indent.length() + 12;
        for (String piece : value.split("(?<=[,;]) (?=\\S)")) {
            boolean breaks = !lines.isEmpty() && used + piece.length() > WIDTH;
            lines.append(lines.isEmpty() ? "" : breaks ? "\n" + indent + "  " : " ")
                    .append(piece);
            used = (breaks ? indent.length() + 2 : used) + piece.length() + 1;
        }
        return lines.toString();
    }

    /** Text that YAML reads back as it is. */
    public static String quoted(String text) {
        if (BARE.matcher(text).matches()) {
            return text;
        }
        return text.codePoints()
                .mapToObj(each -> each == '"' || each == '\\'
                        ? "\\" + (char) each
                        : Character.toString(each).matches("[\\p{C}\\p{Zl}\\p{Zp}]")
                                ? String.format(Locale.ROOT, "\\U%08x", each)
                                : Character.toString(each))
                .collect(joining("", "\"", "\""));
    }
}
