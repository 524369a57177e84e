package io.flowreel.study.internal.binding;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.resources.Shifts;
import io.flowreel.study.internal.given.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rota as a list of {@link Shift}s, and as one line of text. */
public final class Rotas {
    public static final String EXAMPLE = "\"08:00-20:00 x3 Mon-Fri; 20:00-08:00 x1; break 12:30-13:00 x1\"";

    public static final String UNLISTED = "the model's own rota";

    private static final Pattern SHIFT =
            Pattern.compile("(?i)(break +)?(\\d\\d?:\\d\\d) *[-–] *(\\d\\d?:\\d\\d) +[x×] *(\\S+)(?: +(.+))?");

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
            Matcher parts = SHIFT.matcher(shift.strip());
            if (!parts.matches()) {
                throw rota.refuse(
                        Phrases.quoted(shift.strip()) + " is not a shift. Write a rota like " + EXAMPLE + ".");
            }
            var row = new ArrayList<Given.Entry>();
            String[] names = {"kind", "from", "to", "units", "days"};
            for (int i = 0; i < names.length; i++) {
                if (parts.group(i + 1) != null) {
                    row.add(new Given.Entry(rota.place(), names[i], rota.part(parts.group(i + 1))));
                }
            }
            rows.add(new Given.Entries(rota.place(), row));
        }
        return new Given.Items(rota.place(), rows);
    }

    static Shifts of(List<Shift> rows) {
        Shifts rota = null;
        for (Shift row : rows) {
            rota = row.addTo(rota);
        }
        if (rota == null) {
            throw new IllegalArgumentException("A rota needs at least one shift.");
        }
        return rota;
    }

    public static String text(Slot rota) {
        if (!rota.tree().isArray()) {
            return UNLISTED;
        }
        return rota.tree().valueStream().map(Rotas::text).collect(joining("; "));
    }

    private static String text(JsonNode row) {
        String kind = Trees.held(row.path("kind")) == Shift.Kind.BREAK ? "break " : "";
        String hours = Shift.clock(row.path("from").asText()) + "-"
                + Shift.clock(row.path("to").asText());
        String days = row.path("days").asText("").replaceAll("[\\s,;]+", " ");
        return (kind + hours + " x" + row.path("units").asText() + " " + days).strip();
    }
}
