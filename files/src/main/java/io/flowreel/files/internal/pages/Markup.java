package io.flowreel.files.internal.pages;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A piece of HTML. Text becomes markup only through this class, which escapes it. */
public record Markup(String html) {
    public static final Markup NONE = new Markup("");

    /** An element whose children are markup, text, or streams or collections of them. */
    public static Markup of(String tag, String classes, Object... children) {
        return with(tag, classes.isEmpty() ? Map.of() : Map.of("class", classes), children);
    }

    public static Markup with(String tag, Map<String, String> attributes, Object... children) {
        var html = new StringBuilder("<").append(tag);
        new TreeMap<>(attributes)
                .forEach((name, value) -> html.append(' ')
                        .append(name)
                        .append("=\"")
                        .append(Html.escape(value))
                        .append('"'));
        return new Markup(html + ">" + all(children).html + "</" + tag + ">");
    }

    public static Markup all(Object... children) {
        var html = new StringBuilder();
        for (Object child : children) {
            if (child instanceof Stream<?> stream) {
                html.append(all(stream.toArray()).html);
            } else if (child instanceof Collection<?> collection) {
                html.append(all(collection.toArray()).html);
            } else {
                html.append(child instanceof Markup markup ? markup.html : Html.escape(child.toString()));
            }
        }
        return new Markup(html.toString());
    }

    /** A part of a page that opens on a click on its heading. */
    public static Markup section(String id, String heading, String lead, Object... children) {
        return with(
                "section",
                Map.of("id", id),
                of(
                        "details",
                        "part",
                        of("summary", "", of("h2", "", heading)),
                        lead.isEmpty() ? NONE : of("p", "lead", lead),
                        all(children)));
    }

    /** A table whose first columns name things, and whose others hold figures. */
    public static Markup table(int naming, List<String> headings, Stream<? extends List<?>> rows) {
        return of(
                "div",
                "scroll",
                of(
                        "table",
                        "",
                        of("thead", "", row("th", naming, headings)),
                        of("tbody", "", rows.map(cells -> row("td", naming, cells)))));
    }

    private static Markup row(String cell, int naming, List<?> cells) {
        return of(
                "tr",
                "",
                IntStream.range(0, cells.size()).mapToObj(i -> of(cell, i < naming ? "name" : "", cells.get(i))));
    }

    /** Something that is shown on a click. */
    public static Markup folded(String summary, Object... children) {
        return of("details", "", of("summary", "", summary), all(children));
    }

    public boolean isEmpty() {
        return html.isEmpty();
    }
}
