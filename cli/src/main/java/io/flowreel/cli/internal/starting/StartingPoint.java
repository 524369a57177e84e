package io.flowreel.cli.internal.starting;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.examples.Clinic;
import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.fitting.internal.models.ModelFile;
import io.flowreel.logging.InputException;
import io.flowreel.terminal.internal.models.Models;
import io.flowreel.terminal.internal.models.SourceModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a new study starts from.
 *
 * @param name that of the model's class in the source
 * @param helpers the other sources that it needs, by their paths from it
 * @param data the files that it names, such as a floor plan
 */
record StartingPoint(
        String name, String source, Map<String, String> helpers, Map<String, byte[]> data, boolean ofAnotherEngine) {

    /** From an example, a model file or a Java file, as {@code run} takes them. */
    static StartingPoint of(String given, Consumer<String> warn) {
        Object model = Models.load(given, warn);
        Class<?> type = model.getClass();
        if (model instanceof ModelFile file) {
            return ofModelFile(file, Path.of(given));
        }
        if (type.getClassLoader() instanceof SourceModel compiled && type.getEnclosingClass() == null) {
            Path file = Path.of(given);
            var helpers = new TreeMap<String, String>();
            compiled.sourcesBeside()
                    .forEach(helper -> helpers.put(helper, TextSource.read(file.resolveSibling(helper))));
            return ofJava(
                    model,
                    TextSource.read(file),
                    helpers,
                    name -> Optional.of(file.resolveSibling(name))
                            .filter(Files::isRegularFile)
                            .map(StartingPoint::bytes));
        }
        byte[] example = Template.resource(type, "/META-INF/flowreel/examples/" + type.getSimpleName() + ".java")
                .filter(found -> type.getPackage().equals(Clinic.class.getPackage()))
                .orElseThrow(() -> new InputException("A study cannot start from " + type.getName()
                        + ". Give an example, a model file, or a .java file whose model is not inside another class."));
        return ofJava(model, new String(example, UTF_8), Map.of(), name -> Template.resource(type, name));
    }

    private static StartingPoint ofJava(
            Object model, String source, Map<String, String> helpers, Function<String, Optional<byte[]>> beside) {
        var data = new TreeMap<String, byte[]>();
        Stream.concat(Stream.of(source), helpers.values().stream())
                .flatMap(text -> JavaText.strings(text).stream())
                .filter(text -> text.matches("[\\w -]+(\\.\\w+)+"))
                .forEach(name -> beside.apply(name).ifPresent(bytes -> data.put(name, bytes)));
        return new StartingPoint(
                model.getClass().getSimpleName(),
                JavaText.withoutPackage(source),
                helpers,
                data,
                Models.isOfAnotherEngine(model.getClass()));
    }

    private static StartingPoint ofModelFile(ModelFile model, Path file) {
        String copy = file.toString().matches("(?is).*\\.json") ? "model.json" : "model.yaml";
        String units = model.units().entrySet().stream()
                .map(store -> "\n                Map.entry(" + JavaText.literal(store.getKey()) + ", "
                        + store.getValue() + ")")
                .collect(Collectors.joining(","));
        String source = Template.filled(
                "FromFile.java", Map.of("file", copy, "demand", Double.toString(model.demand()), "units", units));
        return new StartingPoint("FromFile", source, Map.of(), Map.of(copy, bytes(file)), false);
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw FileErrors.reading(file.toString(), e);
        }
    }
}
