package io.flowreel.files.internal.dates;

import io.flowreel.files.internal.text.Phrases;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Pattern;

/** Reads the dates of a table of inputs. Whether the day or the month is first is decided by all of them, and never guessed. */
public final class DateOrder {
    private static final Pattern MAY_DECIDE = Pattern.compile("(?<!\\d)\\d\\d?[-/. ]+\\d\\d?[-/., ]+\\d\\d");

    private boolean dayFirst;
    private boolean monthFirst;

    /** Takes note of text that may be a date. */
    public void see(String text) {
        DateText date = MAY_DECIDE.matcher(text).find() ? DateText.parse(text) : null;
        if (date != null) {
            dayFirst |= date.monthFirst() == DateText.INVALID;
            monthFirst |= date.dayFirst() == DateText.INVALID;
        }
    }

    /**
     * The date and time as it is written, whatever its offset.
     *
     * @throws IllegalArgumentException if the text is no date, or could be two
     */
    public LocalDateTime read(String text) {
        DateText date = DateText.parse(text);
        if (date == null) {
            throw new IllegalArgumentException(
                    Phrases.quoted(text) + " is not a date. Write it like 2024-03-01 or 2024-03-01 10:30.");
        }
        if (date.dayFirst() != date.monthFirst() && dayFirst == monthFirst) {
            throw new IllegalArgumentException(Phrases.quoted(text)
                    + (dayFirst
                            ? " is among dates of which some have the day first and some the month."
                            : " could have the day or the month first.")
                    + " Write dates like 2024-03-01.");
        }
        return LocalDate.ofEpochDay(monthFirst ? date.monthFirst() : date.dayFirst())
                .atStartOfDay()
                .plusNanos(Math.round(date.seconds() * 1e6) * 1000);
    }
}
