package io.flowreel.logging.extracts;

import static io.flowreel.logging.extracts.Extracts.at;
import static io.flowreel.logging.extracts.Extracts.read;
import static io.flowreel.logging.extracts.Extracts.said;
import static io.flowreel.logging.extracts.Extracts.stays;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.testing.Logs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the small extracts of the folder "readings", whose README says how they are written. */
class ReadingsTest {
    private static final Pattern SLOT = Pattern.compile("\\{(-?\\d+)}|<(.*?)>|#(?:/(\\d+))?");

    static Stream<Named<List<String>>> readings() throws IOException {
        var all = new StringBuilder();
        for (String name : List.of("ids", "steps", "times", "visits", "units")) {
            all.append(Files.readString(Path.of("src/test/resources/readings", name + ".txt")))
                    .append('\n');
        }
        return Stream.of(all.toString().split("\n\n"))
                .map(block -> block.lines().toList())
                .map(lines -> Named.of(lines.get(0), lines.subList(1, lines.size())));
    }

    private static Stream<String> rows(String line) {
        String[] parts = line.split("× ", 2);
        return parts.length < 2
                ? Stream.of(line)
                : IntStream.range(0, Integer.parseInt(parts[0]))
                        .mapToObj(row -> SLOT.matcher(parts[1]).replaceAll(slot -> {
                            if (slot.group(2) != null) {
                                String[] turns = slot.group(2).split("\\|", -1);
                                String turn = turns[row % turns.length];
                                return turn.matches("[+-]\\d+") ? at(61 * row + Integer.parseInt(turn)) : turn;
                            }
                            return slot.group(1) != null
                                    ? at(61 * row + Integer.parseInt(slot.group(1)))
                                    : "" + row / (slot.group(3) == null ? 1 : Integer.parseInt(slot.group(3)));
                        }));
    }

    private static List<String> marked(List<String> lines, String mark) {
        return lines.stream()
                .filter(line -> line.startsWith(mark + " "))
                .map(line -> line.substring(mark.length() + 1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("readings")
    void anExtractIsReadAsItIsMeant(List<String> lines) {
        String csv = lines.stream()
                .filter(line -> !line.matches("[a-z]+: .*"))
                .flatMap(ReadingsTest::rows)
                .collect(joining("\n", "", "\n"));
        String[] options = marked(lines, "option:").stream()
                .flatMap(option -> Stream.of(option.split(" ", 2)))
                .toArray(String[]::new);
        assertThat(lines.get(lines.size() - 1)).matches("(says|never|stays|moves|units|events|asks): .+");
        for (String remedy : marked(lines, "asks:")) {
            assertThatThrownBy(() -> read(csv, options)).hasMessageEndingWith(remedy);
            return;
        }
        EventLog log = read(csv, options);
        marked(lines, "says:").forEach(text -> assertThat(said(log)).contains(text));
        marked(lines, "never:").forEach(text -> assertThat(said(log)).doesNotContain(text));
        marked(lines, "moves:").forEach(moves -> assertThat(Logs.moves(log)).contains(moves.split("; ")));
        marked(lines, "stays:")
                .forEach(own -> assertThat(stays(log.where("entity_id", own.split(" ")[0])))
                        .containsExactly(own.split("; ")));
        marked(lines, "units:")
                .forEach(units -> assertThat(log.where("event_type", "resource_use"))
                        .map(row -> String.join("/", row.event(), row.get("resource"), row.get("resource_id")))
                        .containsOnly(units.split("; ")));
        marked(lines, "events:")
                .forEach(events -> assertThat(Rows.of(log).origin.aliases()).hasToString("{" + events + "}"));
    }
}
