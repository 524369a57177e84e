package io.flowreel.terminal.internal.models;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.flowreel.core.Model;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.disk.FileNames;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.logging.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Loads a model from its source, with any classes beside it that it uses. */
public final class SourceModel extends URLClassLoader {
    private final Map<String, byte[]> classes;
    /** The source of each class that is not from the model's own file, as a path from its folder. */
    private final Map<String, String> beside;

    /** Files in the folder are resources, so that a model finds its floor plan. */
    private SourceModel(Path folder, Compiled compiled) throws IOException {
        super(new URL[] {folder.toUri().toURL()}, SourceModel.class.getClassLoader());
        classes = compiled.classes();
        beside = compiled.beside();
    }

    static Class<?> load(Path file, ModelCache cache, Consumer<String> warn) {
        String text = TextSource.read(file);
        Compiled compiled = cache.get(file, text, () -> Javac.compile(file, text));
        try {
            return new SourceModel(requireNonNull(file.toAbsolutePath().getParent()), compiled).model(file, warn);
        } catch (IOException e) {
            throw FileErrors.reading(file.toString(), e);
        }
    }

    /** The Java files in a model's folder and just below, any of which it may use. */
    public static List<Path> sourcesBeside(Path file) {
        if (!file.toString().endsWith(".java")) {
            return List.of();
        }
        try (Stream<Path> found = Files.walk(requireNonNull(file.getParent()), 2)) {
            return found.limit(2_000)
                    .filter(each -> each.toString().endsWith(".java"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) { // the model's own file is still watched
            return List.of();
        }
    }

    /** The model that is named as the file is, or else the only one in that file. Those of other files never count. */
    private Class<?> model(Path file, Consumer<String> warn) {
        String name = FileNames.stem(file.toString());
        List<Class<?>> compiled =
                classes.keySet().stream().<Class<?>>map(this::findClassOrFail).toList();
        List<Class<?>> models = compiled.stream()
                .filter(type -> (Model.class.isAssignableFrom(type) || Models.isOfAnotherEngine(type))
                        && !type.isAnonymousClass()
                        && !Modifier.isAbstract(type.getModifiers()))
                .toList();
        List<Class<?>> own = models.stream()
                .filter(type -> !beside.containsKey(type.getName()))
                .toList();
        if (own.isEmpty()) {
            throw new InputException(file + " has no class that implements io.flowreel.core.Model."
                    + models.stream()
                            .map(other -> " To run " + other.getSimpleName() + ", which it uses, give "
                                    + file.resolveSibling(beside.get(other.getName())) + ".")
                            .limit(3)
                            .collect(joining()));
        }
        Class<?> chosen = own.stream()
                .filter(type -> own.size() == 1 || type.getSimpleName().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(file + " has several models, and none is named as the file is."));
        if (!chosen.getSimpleName().equals(name)
                && compiled.stream().anyMatch(type -> type.getSimpleName().equals(name))) {
            warn.accept(name + " is not a model, so this runs " + chosen.getSimpleName() + ", the only model in " + file
                    + ", from its own defaults.");
        }
        return chosen;
    }

    private Class<?> findClassOrFail(String name) {
        try {
            return loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new LinkageError("What was just compiled has no " + name, e);
        }
    }

    /** What was compiled comes first, even where an example has the same name. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] code = classes.get(name);
        if (code == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, code, 0, code.length);
    }

    /** The compiled classes are resources too: the kernel reads them to choose an engine. */
    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        byte[] code = name.endsWith(".class")
                ? classes.get(name.replaceFirst("\\.class$", "").replace('/', '.'))
                : null;
        return code == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(code);
    }

    /** The other source files that it needs, as paths from its folder. */
    public Set<String> sourcesBeside() {
        return Set.copyOf(beside.values());
    }

    /** Writes the compiled classes as a jar, for other machines. */
    public void writeJar(Path jar) {
        AtomicFiles.write(jar, out -> {
            var zip = new ZipOutputStream(out);
            for (Map.Entry<String, byte[]> each : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(each.getKey().replace('.', '/') + ".class"));
                zip.write(each.getValue());
            }
            zip.finish();
        });
    }
}
