package io.flowreel.logging.internal.vocabulary;

import io.flowreel.files.internal.text.Spelling;
import java.util.Arrays;
import java.util.Optional;

/** What a lifecycle column can say of an activity, in the order in which it happens within one instant. */
public enum Transition {
    SCHEDULE("schedule|scheduled|ready|enabled?|queued?|waiting|requested|ordered"),
    /** One that changes nothing that is measured. */
    OTHER("assign(ed)?|reassign(ed)?|unknown"),
    START("start|started|starts|starting|begin|begins|began|begun|inprogress|running|in|enter(ed)?|entry"),
    SUSPEND("suspend(ed)?|paused?|onhold|hold|interrupt(ed)?"),
    RESUME("resumed?|restart(ed)?|continued?"),
    COMPLETE("complete[ds]?|completion|end|ends|ended|finish|finished|done|stop|stopped|out|exit(ed)?|closed?|"),
    ABORT(
            "(ate|pi)?abort(ed|activity|case)?|cancel|cancell?ed|withdrawn?|(manual|auto)?skip(ped)?|abandon(ed)?|terminated?");

    private final String spellings;

    Transition(String spellings) {
        this.spellings = spellings;
    }

    /** Whether it stops work that is going on. */
    public boolean ends() {
        return this == SUSPEND || this == COMPLETE || this == ABORT;
    }

    /** The transition that a word spells, if any. None at all means complete, as in XES. */
    public static Optional<Transition> of(String word) {
        String key = Spelling.key(word);
        return Arrays.stream(values())
                .filter(each -> key.matches(each.spellings))
                .findFirst();
    }
}
