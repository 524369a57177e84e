package io.flowreel.core.internal.trials;

import io.flowreel.core.internal.distributions.TermParser;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a parameter that is a number, a boolean, text or an enum. */
public final class Scalars {
    private static final Set<Class<?>> TYPES =
            Set.of(String.class, Double.class, Float.class, Integer.class, Long.class, Boolean.class);
    private static final int LONGEST_NUMBER = 400;

    private Scalars() {}

    public static boolean has(Class<?> type) {
        return type.isEnum() || TYPES.contains(boxed(type));
    }

    public static Object parse(String name, Class<?> declared, String given) {
        Class<?> type = boxed(declared);
        String text = given.strip();
        String rule;
        if (type == String.class) {
            return given;
        } else if (type == Double.class || type == Float.class) {
            double number = TermParser.number(text);
            if (!Double.isNaN(number) || text.equals(".nan")) { // as YAML writes a default that is NaN
                return type == Double.class ? (Object) number : (Object) (float) number;
            }
            rule = "a number";
        } else if (type == Integer.class || type == Long.class) {
            try {
                var exact = new BigDecimal(text.length() > LONGEST_NUMBER ? "" : text);
                return type == Long.class ? (Object) exact.longValueExact() : (Object) exact.intValueExact();
            } catch (NumberFormatException | ArithmeticException notWhole) {
                rule = "a whole number";
            }
        } else if (type == Boolean.class) {
            if (text.matches("(?i)true|yes|false|no")) {
                return text.matches("(?i)true|yes");
            }
            rule = "true or false";
        } else {
            List<Enum<?>> choices = List.of((Enum<?>[]) type.getEnumConstants());
            return constant(choices, text)
                    .orElseThrow(() -> refuse(
                            name,
                            "one of " + choices,
                            given,
                            Spelling.suggestion(
                                    text, choices.stream().map(Enum::name).toList())));
        }
        throw refuse(name, rule, given, "");
    }

    /** The exact name comes first, since A+ and A- may be told apart by nothing else. */
    private static Optional<Enum<?>> constant(List<Enum<?>> choices, String text) {
        String key = Spelling.key(text);
        return choices.stream()
                .filter(choice ->
                        choice.name().equals(text) || choice.toString().equals(text))
                .findFirst()
                .or(() -> choices.stream()
                        .filter(choice -> Spelling.key(choice.toString()).equals(key)
                                || Spelling.key(choice.name()).equals(key))
                        .findFirst());
    }

    private static InputException refuse(String name, String rule, String given, String more) {
        return new InputException(
                "Parameter " + name + " must be " + rule + ", not " + Phrases.quoted(given) + "." + more);
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }
}
