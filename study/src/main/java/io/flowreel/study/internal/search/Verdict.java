package io.flowreel.study.internal.search;

/** What is known of a choice. Each has the words that the tables give it. */
public enum Verdict {
    UNDECIDED("not decided"),
    MEETS("meets"),
    TOO_CLOSE("too close to call"),
    MISSES("misses"),
    NO_VALUE("has no value"),
    TURNS_AWAY("loses too many people"),
    GROWS("a queue keeps growing"),
    UNFINISHED("misses with the unfinished counted"),
    FAILED("the model fails");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    /** Whether more runs would not make it the answer. */
    public boolean isOut() {
        return this != UNDECIDED && this != MEETS;
    }

    @Override
    public String toString() {
        return words;
    }
}
