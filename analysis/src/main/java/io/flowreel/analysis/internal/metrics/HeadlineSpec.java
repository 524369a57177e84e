package io.flowreel.analysis.internal.metrics;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A figure that the user wants on the first screen, as {@code FIGURE[<=V|>=V][; label=TEXT][; unit=TEXT][; better=lower|higher]}.
 *
 * @param better -1 if lower is, 1 if higher is, and 0 if that is not said
 * @param target NaN if there is none
 */
public record HeadlineSpec(FigureKey figure, String label, String unit, int better, double target)
        implements Serializable {
    private static final Pattern WITH_TARGET = Pattern.compile("(?s)(.*)([<>])=(.*)");

    /** The headlines that some texts give, where several may speak of one figure. */
    public static List<HeadlineSpec> parse(List<String> texts) {
        var all = new LinkedHashMap<FigureKey, HeadlineSpec>();
        for (String text : texts) {
            String[] parts = text.split(";\\s*(?=(label|unit|better)=)");
            Matcher bound = WITH_TARGET.matcher(parts[0]);
            FigureKey figure = FigureKey.parse(bound.matches() ? bound.group(1) : parts[0]);
            HeadlineSpec spec = all.getOrDefault(figure, of(figure));
            if (bound.matches()) {
                spec = new HeadlineSpec(
                        figure,
                        spec.label,
                        spec.unit,
                        bound.group(2).equals("<") ? -1 : 1,
                        target(figure, bound.group(3).strip()));
            }
            for (int i = 1; i < parts.length; i++) {
                spec = spec.with(parts[i].split("=", 2)[0], parts[i].split("=", 2)[1].strip());
            }
            all.put(figure, spec);
        }
        return List.copyOf(all.values());
    }

    /** A figure of which nothing more is said. */
    public static HeadlineSpec of(FigureKey figure) {
        return new HeadlineSpec(figure, "", "", 0, Double.NaN);
    }

    private static double target(FigureKey figure, String text) {
        boolean isShare = figure.metric().quantity == Quantity.SHARE;
        double value = isShare && text.endsWith("%") ? Numbers.parse(text.replace("%", "")) / 100 : Numbers.parse(text);
        if (!Double.isFinite(value) || (isShare && (value < 0 || value > 1))) {
            throw new InputException(
                    "The target of " + figure + " must be " + (isShare ? "a share, such as 0.95 or 95%" : "a number")
                            + ", but was " + Phrases.quoted(text) + ".");
        }
        return value;
    }

    private HeadlineSpec with(String setting, String value) {
        if (setting.equals("better") && !value.matches("lower|higher")) {
            throw new InputException(
                    "For " + figure + ", better must be lower or higher, but was " + Phrases.quoted(value) + ".");
        }
        return new HeadlineSpec(
                figure,
                setting.equals("label") ? value : label,
                setting.equals("unit") ? value : unit,
                setting.equals("better") ? (value.equals("lower") ? -1 : 1) : better,
                target);
    }

    /** The same said of another figure. */
    public HeadlineSpec about(FigureKey other) {
        return new HeadlineSpec(other, label, unit, better, target);
    }
}
