package io.flowreel.terminal.internal.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.flowreel.core.Model;
import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.logging.InputException;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.xml.stream.Location;

/** Compiles a model's source in memory, with any classes beside it that it uses. */
final class Javac {
    private Javac() {}

    static String classPath() {

        return System.getProperty("java.class.path") + File.pathSeparator + Jars.holding(Model.class);
    }

    static Compiled compile(Path file, String text) {
        JavaCompiler compiler = javax.tools.ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException("Compiling " + file + " needs a JDK, and this Java is only a runtime.");
        }
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        var compiled = new Compiled(new LinkedHashMap<>(), new TreeMap<>());
        var messages = new StringWriter();
        List<String> options = List.of(
                "-proc:none",
                "-g",
                "-nowarn",
                "-Xmaxerrs",
                "10",
                "-classpath",
                classPath(),
                "-sourcepath",
                folder.toString());
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            if (!compiler.getTask(
                            messages,
                            collecting(files, file, compiled),
                            null,
                            options,
                            null,
                            List.of(source(file, text)))
                    .call()) {
                throw new InputException(
                        file + " does not compile:\n" + messages.toString().stripTrailing());
            }
        } catch (IOException e) {
            throw FileErrors.reading(file.toString(), e);
        }
        return compiled;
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

    private static JavaFileManager collecting(JavaFileManager files, Path file, Compiled into) {
        Path own = file.toAbsolutePath().normalize();
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                Path source = Path.of(sibling.toUri()).normalize();
                if (!source.equals(own)) {
                    into.beside()
                            .put(
                                    name,
                                    requireNonNull(own.getParent())
                                            .relativize(source)
                                            .toString());
                }
                return new SimpleJavaFileObject(
                        URI.create("memory:///" + into.classes().size()), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return new ByteArrayOutputStream() {
                            @Override
                            public void close() {
                                into.classes().put(name, toByteArray());
                            }
                        };
                    }
                };
            }
        };
    }
}
