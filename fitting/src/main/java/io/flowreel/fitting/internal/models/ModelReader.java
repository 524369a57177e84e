package io.flowreel.fitting.internal.models;

import io.flowreel.files.internal.disk.FileNames;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.study.internal.editing.Draft;
import io.flowreel.study.internal.given.Document;
import io.flowreel.study.internal.given.Given;
import io.flowreel.study.internal.given.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a model file, and places each mistake at its line. */
public final class ModelReader {
    private static final long MOST_BYTES = 1_000_000;
    private static final Set<String> CHANCES = Set.of("next", "first");

    private ModelReader() {}

    public static ModelFile read(Path file) {
        if (!Document.is(file)) {
            throw new InputException(file + " is not named as a model file is: with .yaml, .yml or .json.");
        }
        if (file.toFile().length() > MOST_BYTES) {
            throw new InputException(file + " is over 1,000,000 bytes, which is the limit for a model file.");
        }
        Given whole = Document.read(file);
        Optional<Given.Entry> version = entry(whole, "version");
        if (version.isPresent()
                && version.get().value() instanceof Given.Text text
                && Numbers.parse(text.text()) != ModelFile.VERSION) {
            throw text.refuse("this is a model file of version " + Phrases.quoted(text.text())
                    + ", and this Flowreel reads version " + ModelFile.VERSION + ".");
        }
        ModelFile model;
        try {
            var title = new Given.Entry("", "title", Given.of(Labels.titleOf(FileNames.stem(file.toString()))));
            model = (ModelFile) Draft.of(new ModelFile())
                    .withDefaults((editor, blank) -> editor.set(blank, title))
                    .withDefaults((editor, blank) -> blank.with(editor.assign(blank, inFull(whole, 0))))
                    .model();
        } catch (InputException e) {
            throw Stream.iterate((Throwable) e, Objects::nonNull, Throwable::getCause)
                    .filter(Mistake.class::isInstance)
                    .map(cause ->
                            Given.refuse(placeOf(whole, ((Mistake) cause).path), String.valueOf(cause.getMessage())))
                    .findFirst()
                    .orElse(e);
        }
        if (model.arrivals().isEmpty()) {
            throw whole.refuse(
                    "a model file needs arrivals and steps. If this is a file of parameters, give it with --params.");
        }
        return model;
    }

    /** With each {@code next: NAME} as a chance of 1, and without the key that tells an editor of the schema. */
    private static Given inFull(Given given, int depth) {
        if (!(given instanceof Given.Entries named)) {
            return given;
        }
        var entries = new ArrayList<Given.Entry>();
        for (Given.Entry entry : named.entries()) {
            boolean chances = depth % 2 == 0 && depth > 0 && CHANCES.contains(Spelling.key(entry.name()));
            if (chances && entry.value() instanceof Given.Text step && !Lists.hasEntries(step)) {
                var sure = new Given.Entry(step.place(), step.text(), step.part("1"));
                entries.add(
                        new Given.Entry(entry.place(), entry.name(), new Given.Entries(step.place(), List.of(sure))));
            } else if (depth > 0 || !entry.name().equals("$schema")) {
                entries.add(new Given.Entry(entry.place(), entry.name(), inFull(entry.value(), depth + 1)));
            }
        }
        return new Given.Entries(named.place(), entries);
    }

    private static Optional<Given.Entry> entry(Given given, String key) {
        return given instanceof Given.Entries named
                ? named.entries().stream()
                        .filter(each -> Spelling.key(each.name()).equals(Spelling.key(key)))
                        .findFirst()
                : Optional.empty();
    }

    /** The place of the last of some keys that the file has. */
    private static String placeOf(Given whole, List<String> path) {
        String place = whole.place();
        Given within = whole;
        for (String key : path) {
            Optional<Given.Entry> found = entry(within, key);
            if (found.isEmpty()) {
                break;
            }
            place = found.get().place();
            within = found.get().value();
        }
        return place;
    }
}
