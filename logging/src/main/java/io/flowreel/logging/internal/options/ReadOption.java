package io.flowreel.logging.internal.options;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Timeline;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Everything that a reader can be told. Java, the flags and a saved reading all go by this one table. */
public enum ReadOption {
    ENTITY_COL("NAME", "Column of entity ids; A+B joins two"),
    EVENT_COL("NAME", "Column of events or steps"),
    TIME_COL("NAME", "Column of times, where each row is an event. DATE+TIME joins two, here and below"),
    START_COL("NAME", "Column of starts, where each row is a step or a stay"),
    END_COL("NAME", "Column of ends"),
    LENGTH_COL("NAME", "Column of lengths, in place of starts or ends"),
    LENGTH_UNIT("UNIT", "Unit of those lengths"),
    READY_COL("NAME", "Column of the times at which waits for the steps began"),
    STEP_COLS("A,B", "Columns of times in their order, where each row is a whole visit"),
    LIFECYCLE_COL("NAME", "Column of transitions such as start and complete"),
    INSTANCE_COL("NAME", "Column that pairs each start with its complete"),
    TYPE_COL("NAME", "Column of event types"),
    RESOURCE_ID_COL("NAME", "Column of units: beds, rooms or staff"),
    RESOURCE_COL("NAME", "Column of the stores that units belong to"),
    RUN_COL("NAME", "Column of run numbers"),
    PATHWAY_COL("NAME", "Column of pathways"),
    TIME_UNIT(
            "UNIT", "Unit that numbers are in and date-times become: seconds, minutes (default), hours, days or weeks"),
    DATE_FORMAT(
            "FORMAT",
            "dmy, mdy, a pattern such as \"dd.MM.yyyy HH:mm\", or number for times that only look like dates"),
    DATE_ONLY("midnight|leave-out", "What to do with a date that has no time of day, among date-times"),
    BLANK_END("ongoing|leave-out", "What a missing end means (ongoing, unless it began too long ago)"),
    SPLIT_AFTER("T|never", "An id that comes back after an absence longer than T begins a new visit"),
    STORES("shared|by-step", "Whether one name at two steps is the same unit"),
    NO_GAPS("", "Do not count the gap between two steps as a wait"),
    RENAME("OLD=NEW", "Merge one spelling of a step, unit or id into another"),
    WHERE("COLUMN=VALUE", "Keep only the rows with this value. Repeat it for more values, or more columns"),
    MAX_LEFT_OUT("PERCENT", "Go on with up to this share of rows unusable (5)"),
    STRICT("", "Refuse a file with any unusable or repeated row"),
    ANONYMISE("", "Replace ids with numbers"),
    DECIMAL("point|comma", "Decimal mark, where the file leaves it in doubt"),
    ENCODING("NAME", "Encoding of a text file, such as UTF-8 or ISO-8859-2"),
    SHEET("NAME", "Sheet of a workbook, by name or number"),
    NODE_NAMES("A,B", "Names for the nodes of Ciw's records");

    /** In place of a column's name, says that there is no such column. */
    public static final String NONE = "none";

    /** What stands for the value in help; empty for a switch. */
    public final String label;

    public final String help;

    ReadOption(String label, String help) {
        this.label = label;
        this.help = help;
    }

    /** The option with a name, in any letter case, with hyphens, underscores or neither. */
    public static ReadOption named(String name) {
        String key = Spelling.key(name).replace("anonymize", "anonymise");
        List<String> names = Arrays.stream(values()).map(ReadOption::toString).toList();
        return Arrays.stream(values())
                .filter(option -> Spelling.key(option.name()).equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no reading option " + Phrases.quoted(name) + "." + Spelling.suggestion(name, names)));
    }

    /** Whether giving the option again adds to it. */
    public boolean repeats() {
        return label.contains("=");
    }

    public boolean isList() {
        return label.equals("A,B");
    }

    /** A value in its usual spelling, if this option can take it. */
    String checked(String given) {
        String word = given.strip().toLowerCase(Locale.ROOT);
        double number = Numbers.parse(word.replaceFirst("%$", ""));
        return switch (this) {
            case TIME_UNIT, LENGTH_UNIT -> Timeline.name(Timeline.unitNamed(given));
            case DATE_ONLY, BLANK_END, STORES, DECIMAL ->
                require(word.matches(label), word, label.replace("|", " or "));
            case NO_GAPS, STRICT, ANONYMISE -> require(word.matches("true|false"), word, "true or false");
            case SPLIT_AFTER -> require(number >= 0 || word.equals("never"), word, "a time from 0 up, or never");
            case MAX_LEFT_OUT ->
                require(number >= 0 && number <= 100, word, "from 0 to 100").replace("%", "");
            case RENAME -> require(given.matches("(?s).+=.+"), given, label);
            case WHERE -> require(given.indexOf('=') > 0, given, label);
            case ENCODING ->
                require(
                        word.matches("[a-z0-9][\\w.:+-]*") && Charset.isSupported(word),
                        word,
                        "an encoding such as UTF-8, windows-1252 or ISO-8859-2");
            default -> given;
        };
    }

    private String require(boolean fits, String value, String rule) {
        if (!fits) {
            throw new InputException(flag() + " must be " + rule + ", but was " + Phrases.quoted(value) + ".");
        }
        return value;
    }

    public String flag() {
        return "--" + this;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
