package io.flowreel.study.internal.editing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowreel.core.internal.distributions.Family;
import io.flowreel.core.internal.distributions.Term;
import io.flowreel.core.internal.distributions.TermParser;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.binding.Trees;
import io.flowreel.study.internal.given.Given;
import io.flowreel.study.internal.given.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes to a distribution. It is checked when the model is made, so its min and max can be moved one at a time. */
final class Terms {
    private static final String FAMILY = "distribution";

    private Terms() {}

    /** Whether a name chooses a family, which must be done before its numbers are set. */
    static boolean choosesFamily(String name) {
        return Spelling.key(name.substring(name.lastIndexOf('.') + 1)).equals(FAMILY);
    }

    static Term whole(Given.Text given) {
        String text = given.plainNumber().get();
        if (text.contains("(") && !text.contains(")")) {
            throw new IllegalArgumentException(
                    Phrases.quoted(text) + " is cut short. Inside YAML's [ ] or { }, put a distribution in quotes.");
        }
        return TermParser.parse(text);
    }

    /** Sets {@code distribution}, a number such as {@code mean}, an empirical's values, or {@code 2.mean} in a mixture. */
    static Term with(JsonNode present, String name, Given value) {
        Object held = Trees.held(present);
        return with(
                held == null ? null : held instanceof Term term ? term : TermParser.parse(held.toString()),
                name,
                value);
    }

    private static Term with(@Nullable Term term, String name, Given value) {
        if (Spelling.key(name).equals(FAMILY)) {
            Family family = Family.named(text(value).text());
            return term != null && term.family() == family ? term : Term.of(family, List.of());
        }
        if (term == null) {
            throw new IllegalArgumentException(
                    "Its family is not known. First give its distribution, such as lognormal.");
        }
        if (term.family() == Family.EMPIRICAL && Spelling.key(name).equals("values")) {
            List<Given> values = value instanceof Given.Items list ? list.items() : Lists.items(text(value));
            return new Term(
                    Family.EMPIRICAL,
                    term.numbers(),
                    values.stream().map(Terms::number).toList(),
                    List.of());
        }
        String[] steps = name.split("\\.", 2);
        int index = Numbers.plainWhole(steps[0]) - 1;
        if (term.family() == Family.MIXTURE && steps.length == 2) {
            if (index < 0 || index >= term.parts().size()) {
                throw new IllegalArgumentException("The parts of the mixture are numbered from 1 to "
                        + term.parts().size() + ".");
            }
            return term.withPart(index, with(term.parts().get(index), steps[1], value));
        }
        return term.with(name, number(value));
    }

    /** The value of one of a distribution's numbers; NaN if it has none. */
    static double number(JsonNode present, String name) {
        try {
            with(present, name, Given.of(0)); // which checks the name
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
        Object held = requireNonNull(Trees.held(present));
        return (held instanceof Term own ? own : TermParser.parse(held.toString()))
                .numbers()
                .getOrDefault(Spelling.key(name), Double.NaN);
    }

    private static double number(Given value) {
        double number = TermParser.number(text(value).plainNumber().get().strip());
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException(Phrases.quoted(text(value).text()) + " is not a number.");
        }
        return number;
    }

    private static Given.Text text(Given value) {
        if (value instanceof Given.Instance java) {
            return new Given.Text(java.place(), Numbers.textOf(java.value()));
        } else if (value instanceof Given.Text text) {
            return text;
        }
        throw new IllegalArgumentException("It needs one value.");
    }
}
