package io.flowreel.animation.internal.plotly;

import io.flowreel.files.internal.text.Numbers;
import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CSS colours in the narrower forms that plotly.py accepts. */
final class PlotlyColours {
    private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl)a?\\((.*)\\)");
    private static final Pattern BETWEEN = Pattern.compile("[\\s,/]+");

    private PlotlyColours() {}

    /** Takes a colour in lower case, as the options keep it. */
    static String of(String colour) {
        if (colour.equals("transparent")) {
            return "rgba(0,0,0,0)";
        }
        if (colour.matches("#(.{4}|.{8})")) {
            String digits = colour.length() == 5 ? colour.substring(1).replaceAll("\\w", "$0$0") : colour.substring(1);
            int value = Integer.parseUnsignedInt(digits, 16);
            return "rgba(" + (value >>> 24) + "," + (value >> 16 & 255) + "," + (value >> 8 & 255) + ","
                    + Numbers.text(Math.round((value & 255) / 0.255) / 1000.0) + ")";
        }
        Matcher function = FUNCTION.matcher(colour);
        if (!function.matches()) {
            return colour;
        }
        var parts =
                new ArrayList<>(BETWEEN.splitAsStream(function.group(2).strip()).toList());
        boolean hasAlpha = parts.size() == 4;
        if (hasAlpha && parts.get(3).endsWith("%")) {
            parts.set(3, Numbers.text(Numbers.parse(parts.get(3).replace("%", "")) / 100));
        }
        return function.group(1) + (hasAlpha ? "a(" : "(") + String.join(",", parts) + ")";
    }
}
