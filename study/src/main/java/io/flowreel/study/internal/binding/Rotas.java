package io.flowreel.study.internal.binding;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.resources.Shifts;
import io.flowreel.resources.internal.rota.Period;
import io.flowreel.resources.internal.rota.RotaTable;
import io.flowreel.resources.internal.rota.Timetable;
import io.flowreel.study.internal.given.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A rota as a list of {@link Shift}s, and as one line of text. */
public final class Rotas {
    public static final String EXAMPLE = "\"08:00-20:00 x3 Mon-Fri; 20:00-08:00 x1; break 12:30-13:00 x1\"";

    private static final Pattern PERIOD =
            Pattern.compile("(?i)(break +)?(\\d\\d?:\\d\\d) *[-–] *(\\d\\d?:\\d\\d) +[x×] *(\\S+)(?: +(.+))?");
    private static final Pattern OTHER = Pattern.compile("(?i)(?:in +)?(closed|teams)(?: +(.+))?");

    private Rotas() {}

    /** The slot of a rota, as a list of its shifts. */
    public static Slot asRows(Slot rota) {
        return new Slot(rota.name(), Trees.type(Shift[].class), rota.tree());
    }

    /** Whether a slot is one row of a rota. */
    public static boolean isRow(Slot slot) {
        return slot.type().hasRawClass(Shift.class);
    }

    public static Given.Items rows(Given.Text rota) {
        var rows = new ArrayList<Given>();
        for (String shift : rota.text().split(";")) {
            Matcher period = PERIOD.matcher(shift.strip());
            Matcher other = OTHER.matcher(shift.strip());
            if (!period.matches() && !other.matches()) {
                throw rota.refuse(
                        Phrases.quoted(shift.strip()) + " is not a shift. Write a rota like " + EXAMPLE + ".");
            }
            rows.add(
                    period.matches()
                            ? row(rota, period, "kind", "from", "to", "units", "days")
                            : row(rota, other, "kind", "days"));
        }
        return new Given.Items(rota.place(), rows);
    }

    private static Given row(Given.Text rota, Matcher parts, String... names) {
        return new Given.Entries(
                rota.place(),
                IntStream.range(0, names.length)
                        .filter(i -> parts.group(i + 1) != null)
                        .mapToObj(i -> new Given.Entry(rota.place(), names[i], rota.part(parts.group(i + 1))))
                        .toList());
    }

    static JsonNode tree(Shifts rota) {
        Timetable timetable = Timetable.IN_SHIFTS.open(rota);
        var rows = new ArrayList<>(timetable.periods().stream().map(Shift::of).toList());
        if (!timetable.closed().equals(Period.Days.NONE)) {
            rows.add(Shift.closed(timetable.closed()));
        }
        if (timetable.inTeams()) {
            rows.add(new Shift(null, null, null, null, Shift.Kind.TEAMS, null));
        }
        return Trees.of(rows, Trees.type(Shift[].class));
    }

    static Shifts of(List<Shift> rows) {
        List<Shift> periods = rows.stream().filter(Shift::isPeriod).toList();
        if (periods.isEmpty()) {
            throw new IllegalArgumentException("A rota needs at least one shift.");
        }
        return new Timetable(
                        periods.stream().map(Shift::period).toList(),
                        rows.stream()
                                .filter(row -> row.kind() == Shift.Kind.CLOSED)
                                .map(row -> RotaTable.days(
                                        requireNonNull(row.days()).strip()))
                                .reduce(Period.Days.NONE, Period.Days::and),
                        rows.stream().anyMatch(row -> row.kind() == Shift.Kind.TEAMS))
                .asShifts();
    }

    public static String text(Slot rota) {
        return rota.tree().valueStream().map(Rotas::text).collect(joining("; "));
    }

    /** One row. */
    public static String text(JsonNode row) {
        Object kind = Trees.held(row.path("kind"));
        String days = row.path("days").asText("").replaceAll("[\\s,;]+", " ").strip();
        if (kind == Shift.Kind.TEAMS || kind == Shift.Kind.CLOSED) {
            return kind == Shift.Kind.TEAMS ? "in teams" : "closed " + days;
        }
        String hours = Shift.clock(row.path("from").asText()) + "-"
                + Shift.clock(row.path("to").asText());
        return ((kind == Shift.Kind.BREAK ? "break " : "") + hours + " x"
                        + row.path("units").asText() + " " + days)
                .strip();
    }
}
