package io.flowreel.analysis.internal.maps;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A process map in Graphviz's DOT language. */
public final class MapDot {
    private MapDot() {}

    public static String of(MapPicture map) {
        var dot = new StringBuilder("digraph process_map {\n");
        dot.append("  graph [rankdir=" + (map.style.downwards() ? "TB" : "LR")
                + ", fontname=Helvetica, fontsize=11, label=" + quoted(map.caption) + "];\n");
        dot.append("  node [shape=box, style=\"rounded,filled\", fillcolor=\"#e8f0fc\", fontname=Helvetica];\n");
        dot.append("  edge [color=\"#66758c\", fontname=Helvetica, fontsize=10];\n");
        for (int i = 0; i < map.nodes.size(); i++) {
            dot.append("  n" + i + " [label=" + quoted(map.lines(map.nodes.get(i))) + "];\n");
        }
        for (Transitions.Edge edge : map.edges) {
            dot.append(String.format(
                    Locale.ROOT,
                    "  n%d -> n%d [label=%s, penwidth=%.2f%s];\n",
                    map.nodes.indexOf(edge.source),
                    map.nodes.indexOf(edge.target),
                    quoted(map.lines(edge)),
                    map.width(edge),
                    MapPicture.isRare(edge) ? ", style=dashed" : ""));
        }
        return dot.append("}\n").toString();
    }

    private static String quoted(List<String> lines) {
        return lines.stream()
                .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
                .collect(Collectors.joining("\\n", "\"", "\""));
    }
}
