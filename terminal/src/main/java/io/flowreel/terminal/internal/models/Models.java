package io.flowreel.terminal.internal.models;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.Model;
import io.flowreel.core.ModelException;
import io.flowreel.examples.AppointmentClinic;
import io.flowreel.examples.CallbackClinic;
import io.flowreel.examples.Clinic;
import io.flowreel.examples.CriticalCare;
import io.flowreel.examples.EmergencyDepartment;
import io.flowreel.examples.SsjClinic;
import io.flowreel.examples.StrokePathway;
import io.flowreel.examples.WaitingList;
import io.flowreel.examples.Ward;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.fitting.Fitting;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.running.Case;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds a model by what the command line calls it. */
public final class Models {
    public static final String NAMES =
            "clinic, emergency, ward, appointments, callback-clinic, critical-care, ssj-clinic, stroke, waiting-list";

    private Models() {}

    public static boolean isFile(String name) {
        return name.matches("(?is).*\\.(java|ya?ml|json)");
    }

    public static Object load(String name, Consumer<String> warn) {
        if (name.toLowerCase(Locale.ROOT).endsWith(".java")) {
            return create(SourceModel.load(Path.of(name), ModelCache.ofUser(), warn));
        }
        if (isFile(name)) {
            return Fitting.readModel(Path.of(name));
        }
        return switch (Spelling.key(name)) {
            case "clinic" -> new Clinic();
            case "emergency", "emergencydepartment" -> new EmergencyDepartment();
            case "ward" -> new Ward();
            case "appointments", "appointmentclinic" -> new AppointmentClinic();
            case "callbackclinic" -> new CallbackClinic();
            case "criticalcare" -> new CriticalCare();
            case "ssjclinic" -> new SsjClinic();
            case "stroke", "strokepathway" -> new StrokePathway();
            case "waitinglist" -> new WaitingList();
            default -> create(named(name));
        };
    }

    /** Whether a class is no {@link Model}, but makes its own logs with {@code EventLog run(long seed, int run, double duration)}. */
    public static boolean isOfAnotherEngine(Class<?> type) {
        return !Model.class.isAssignableFrom(type) && ownRun(type).isPresent();
    }

    private static Optional<Method> ownRun(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals("run")
                        && method.getReturnType() == EventLog.class
                        && List.of(method.getParameterTypes()).equals(List.of(long.class, int.class, double.class)))
                .findFirst();
    }

    /** What runs a model of another engine. */
    public static Case.OtherEngine engineOf(Object model) {
        return (seed, run, duration) -> {
            Method method = ownRun(model.getClass()).orElseThrow();
            method.setAccessible(true);
            try {
                return (EventLog) method.invoke(model, seed, run, duration);
            } catch (ReflectiveOperationException e) {
                throw failed("Run " + run + ": ", Objects.requireNonNullElse(e.getCause(), e));
            }
        };
    }

    private static ModelException failed(String when, Throwable cause) {
        var failure = new ModelException(when + cause, cause);
        failure.setStackTrace(Arrays.stream(cause.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().contains("jdk.internal."))
                .toArray(StackTraceElement[]::new));
        return failure;
    }

    private static Class<?> named(String name) {
        try {
            return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            throw new InputException(
                    "There is no model " + Phrases.quoted(name) + "."
                            + Spelling.suggestion(name, List.of(NAMES.split(", ")))
                            + " Give a .java file, a .yaml model file, a class on the class path, or an example: "
                            + NAMES + ".",
                    e);
        }
    }

    private static Object create(Class<?> type) {
        String name = type.getSimpleName();
        if (!Model.class.isAssignableFrom(type) && !isOfAnotherEngine(type)) {
            throw new InputException(name + " is not a model. Make it implement io.flowreel.core.Model.");
        }
        try {
            var constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw failed(name + " could not be made: ", requireNonNull(e.getCause()));
        } catch (ReflectiveOperationException e) {
            throw new InputException(
                    name + " needs a constructor with no arguments that gives its defaults, such as: public " + name
                            + "() { this(3, 5); }",
                    e);
        }
    }
}
