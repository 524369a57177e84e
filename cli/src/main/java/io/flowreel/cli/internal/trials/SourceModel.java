package io.flowreel.cli.internal.trials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.flowreel.core.Model;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.disk.FileNames;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.logging.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.xml.stream.Location;
import org.jspecify.annotations.Nullable;

/** Compiles a model's source in memory, with any classes beside it that it uses, and loads it. */
public final class SourceModel extends URLClassLoader {
    private final Map<String, ByteArrayOutputStream> classes = new LinkedHashMap<>();
    /** The source of each class that is not from the model's own file. */
    private final Map<String, Path> beside = new HashMap<>();

    /** Files in the folder are resources, so that a model finds its floor plan. */
    private SourceModel(Path folder) throws IOException {
        super(new URL[] {folder.toUri().toURL()}, SourceModel.class.getClassLoader());
    }

    static Class<?> compile(Path file, Consumer<String> warn) {
        JavaCompiler compiler = javax.tools.ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException("Compiling " + file + " needs a JDK, and this Java is only a runtime.");
        }
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
                Reader in = TextSource.of(Source.of(file)).open()) {
            var text = new StringWriter();
            in.transferTo(text);
            var loader = new SourceModel(folder);
            var messages = new StringWriter();
            String classPath = System.getProperty("java.class.path") + File.pathSeparator + ownJar();
            List<String> options = List.of(
                    "-proc:none",
                    "-g",
                    "-nowarn",
                    "-Xmaxerrs",
                    "10",
                    "-classpath",
                    classPath,
                    "-sourcepath",
                    folder.toString());
            if (!compiler.getTask(
                            messages,
                            loader.collecting(files, file),
                            null,
                            options,
                            null,
                            List.of(source(file, text.toString())))
                    .call()) {
                throw new InputException(
                        file + " does not compile:\n" + messages.toString().stripTrailing());
            }
            return loader.model(file, warn);
        } catch (IOException e) {
            throw FileErrors.reading(file.toString(), e);
        }
    }

    private static Path ownJar() {
        return Path.of(URI.create(
                Model.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static JavaFileObject source(Path file, String text) {
        return new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            @Override
            public String getName() {
                return file.toString();
            }
        };
    }

    private JavaFileManager collecting(JavaFileManager files, Path file) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                Path source = Path.of(sibling.toUri()).normalize();
                if (!source.equals(file.toAbsolutePath().normalize())) {
                    Path folder =
                            requireNonNull(file.toAbsolutePath().getParent()).normalize();
                    beside.put(name, file.resolveSibling(folder.relativize(source)));
                }
                return new SimpleJavaFileObject(URI.create("memory:///" + classes.size()), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    /** The model that is named as the file is, or else the only one in that file. Those of other files never count. */
    private Class<?> model(Path file, Consumer<String> warn) {
        String name = FileNames.stem(file.toString());
        List<Class<?>> compiled =
                classes.keySet().stream().<Class<?>>map(this::findClassOrFail).toList();
        List<Class<?>> models = compiled.stream()
                .filter(type -> Model.class.isAssignableFrom(type)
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
                                    + beside.get(other.getName()) + ".")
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
        ByteArrayOutputStream code = classes.get(name);
        if (code == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, code.toByteArray(), 0, code.size());
    }

    /** The compiled classes are resources too: the kernel reads them to choose an engine. */
    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        ByteArrayOutputStream code = name.endsWith(".class")
                ? classes.get(name.replaceFirst("\\.class$", "").replace('/', '.'))
                : null;
        return code == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(code.toByteArray());
    }

    /** Writes the compiled classes as a jar, for other machines. */
    public void writeJar(Path jar) {
        AtomicFiles.write(jar, out -> {
            var zip = new ZipOutputStream(out);
            for (Map.Entry<String, ByteArrayOutputStream> each : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(each.getKey().replace('.', '/') + ".class"));
                each.getValue().writeTo(zip);
            }
            zip.finish();
        });
    }
}
