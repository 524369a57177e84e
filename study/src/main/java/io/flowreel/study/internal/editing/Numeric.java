package io.flowreel.study.internal.editing;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.binding.Kind;
import io.flowreel.study.internal.binding.Rotas;
import io.flowreel.study.internal.binding.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * One number among a model's parameters.
 *
 * @param now NaN if it has none
 * @param words what it is called, or for a shift what its rota is
 * @param shift the hours and days of the shift that it is the size of; empty if it is not
 */
public record Numeric(String name, double now, boolean whole, String words, String shift) {
    private static final Set<Class<?>> WHOLE = Set.of(int.class, Integer.class, long.class, Long.class);
    private static final Set<Class<?>> FRACTIONAL = Set.of(double.class, Double.class, float.class, Float.class);

    /** The numbers that a name stands for: one, or those of a list, a map or a rota's shifts. */
    public static List<Numeric> under(Draft draft, String name) {
        var numbers = new ArrayList<Numeric>();
        var wording = new Wording(draft);
        new Editor(new Changes()).change(draft.now, "", name, (slot, rest) -> {
            numbers.addAll(
                    rest.isEmpty()
                            ? in(slot)
                            : List.of(new Numeric(
                                    slot.name() + "." + rest.strip().toLowerCase(Locale.ROOT),
                                    Terms.number(slot.tree(), rest),
                                    false,
                                    "",
                                    "")));
            return slot.tree();
        });
        if (numbers.isEmpty()) {
            throw new InputException("Parameter " + name
                    + " is not a number, a list of numbers or a rota. If it has a number inside it, name that, as in "
                    + name + ".mean.");
        }
        return numbers.stream()
                .map(each -> new Numeric(
                        each.name,
                        each.now,
                        each.whole,
                        wording.label(
                                each.shift.isEmpty() ? each.name : each.name.replaceFirst("\\.\\d+\\.units$", "")),
                        each.shift))
                .toList();
    }

    private static List<Numeric> in(Slot slot) {
        return switch (Kind.of(slot.type())) {
            case LIST, MAP ->
                slot.keys().stream().flatMap(key -> in(slot.part(key)).stream()).toList();
            case ROTA -> shifts(Rotas.asRows(slot));
            default -> of(slot, "").stream().toList();
        };
    }

    private static List<Numeric> shifts(Slot rows) {
        return rows.keys().stream()
                .map(rows::part)
                .filter(row -> Rotas.text(row.tree()).matches("\\d.*")) // not its breaks, or the days that it is closed
                .flatMap(row -> of(row.part("units"), Rotas.text(row.tree()).replaceFirst(" x\\d+", "")).stream())
                .toList();
    }

    private static Optional<Numeric> of(Slot slot, String shift) {
        Class<?> type = slot.type().getRawClass();
        return WHOLE.contains(type) || FRACTIONAL.contains(type)
                ? Optional.of(
                        new Numeric(slot.name(), Numbers.parse(slot.tree().asText()), WHOLE.contains(type), "", shift))
                : Optional.empty();
    }

    /** Refuses a value that the parameter cannot have. */
    public void require(double value, String given) {
        if (whole && value != Math.rint(value)) {
            throw new InputException("Parameter " + name + " is a whole number, so it cannot be " + Numbers.brief(value)
                    + ", as " + given + " would have it.");
        }
    }

    /** Its name as a heading. */
    public String label() {
        return shift.isEmpty() ? words : words + " " + shift.replace('-', '–');
    }
}
