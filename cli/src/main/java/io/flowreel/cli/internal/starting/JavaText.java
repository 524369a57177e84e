package io.flowreel.cli.internal.starting;

import io.flowreel.files.internal.disk.FileNames;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and changes Java source just enough to give a model another name. */
final class JavaText {
    /** A comment, a text block, a string (whose content is group 1), a character, or a name (group 2). */
    private static final Pattern TOKEN = Pattern.compile(
            "//.*|/\\*(?s:.*?)\\*/|\"\"\"(?:[^\"\\\\]++|\\\\(?s:.)|\"(?!\"\"))*+\"\"\"|\"((?:[^\"\\\\\n]++|\\\\.)*+)\"|'(?:[^'\\\\]|\\\\.)++'"
                    + "|(\\p{javaJavaIdentifierPart}+)");

    private JavaText() {}

    static String renamed(String source, String from, String to) {
        return TOKEN.matcher(source)
                .replaceAll(token -> Matcher.quoteReplacement(from.equals(token.group(2)) ? to : token.group()));
    }

    static String withoutPackage(String source) {
        return source.replaceFirst("(?m)^package\\s+[\\w.]+\\s*;\\s*", "");
    }

    static List<String> strings(String source) {
        return tokens(source, 1);
    }

    static List<String> names(String source) {
        return tokens(source, 2);
    }

    private static List<String> tokens(String source, int group) {
        return TOKEN.matcher(source)
                .results()
                .map(token -> token.group(group))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A string literal. Control characters are in octal, since the compiler would undo a Unicode escape too soon. */
    static String literal(String text) {
        var literal = new StringBuilder("\"");
        text.chars()
                .forEach(letter -> literal.append(
                        letter < ' '
                                ? "\\%03o".formatted(letter)
                                : (letter == '"' || letter == '\\' ? "\\" : "") + (char) letter));
        return literal + "\"";
    }

    /** The name of a class from that of a folder, as {@code WinterBeds} from {@code winter-beds}. It is none of those taken. */
    static String className(String folder, Collection<String> taken) {
        String plain = Normalizer.normalize(folder, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        String name = Stream.of(plain.split("[^A-Za-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        name = name.matches("[A-Z].*") ? name : "Study" + name;
        while (taken.contains(name) || FileNames.isDevice(name)) {
            name += "Study";
        }
        return name;
    }
}
