package io.flowreel.core.internal.distributions;

import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import java.util.Arrays;
import java.util.List;

/** The word for each kind of distribution, and the names of its arguments in order. */
public enum Family {
    CONSTANT("constant", 1, "value"),
    EXPONENTIAL("exponential", 1, "mean"),
    LOGNORMAL("lognormal", 2, "mean sd"),
    NORMAL("normal", 2, "mean sd min max"),
    UNIFORM("uniform", 2, "min max"),
    TRIANGULAR("triangular", 3, "min mode max"),
    PERT("pert", 3, "min mode max"),
    BETA("beta", 2, "alpha beta min max"),
    GAMMA("gamma", 2, "shape scale"),
    ERLANG("erlang", 2, "phases mean"),
    WEIBULL("weibull", 2, "shape scale"),
    LOG_LOGISTIC("logLogistic", 2, "shape scale"),
    EMPIRICAL("empirical", 0, ""),
    MIXTURE("mixture", 0, "");

    private final String word;
    private final int required;
    private final String arguments;

    Family(String word, int required, String arguments) {
        this.word = word;
        this.required = required;
        this.arguments = arguments;
    }

    public static Family named(String name) {
        List<String> words = Arrays.stream(values()).map(Family::toString).toList();
        return Arrays.stream(values())
                .filter(family -> Spelling.key(family.word).equals(Spelling.key(name)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no distribution " + Phrases.quoted(name) + "."
                        + Spelling.suggestion(name, words) + " There are " + String.join(", ", words) + "."));
    }

    List<String> arguments() {
        return arguments.isEmpty() ? List.of() : List.of(arguments.split(" "));
    }

    List<String> required() {
        return arguments().subList(0, required);
    }

    @Override
    public String toString() {
        return word;
    }
}
