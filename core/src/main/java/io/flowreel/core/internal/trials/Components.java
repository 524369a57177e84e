package io.flowreel.core.internal.trials;

import io.flowreel.logging.InputException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Takes a user's record apart, and makes another. */
public final class Components {
    private Components() {}

    /** None if the class is no record. */
    public static List<RecordComponent> of(Class<?> type) {
        return type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
    }

    /** By name, in order. A value may be null. */
    public static Map<String, Object> values(Object record) {
        var values = new LinkedHashMap<String, Object>();
        for (RecordComponent component : of(record.getClass())) {
            try {
                Method accessor = open(record.getClass(), component.getAccessor());
                values.put(component.getName(), accessor.invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new InputException("Parameter " + component.getName() + " cannot be read: " + e, e);
            }
        }
        return values;
    }

    /** A record of values in the order of its components. The changes are for the message, if it refuses them. */
    public static Object make(Class<?> type, Map<String, Object> values, Supplier<Map<String, String>> changes) {
        try {
            Constructor<?> canonical = type.getDeclaredConstructor(
                    of(type).stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
            return open(type, canonical).newInstance(values.values().toArray());
        } catch (ReflectiveOperationException e) {
            throw new InputException(type.getSimpleName() + " refuses " + changes.get() + ": " + reason(e), e);
        }
    }

    /** What a record's constructor with no arguments makes, if it has one. */
    public static Optional<Object> defaults(Class<?> type) {
        try {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                if (constructor.getParameterCount() == 0) {
                    return Optional.of(open(type, constructor).newInstance());
                }
            }
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            throw new InputException(type.getSimpleName() + " refuses its own defaults: " + reason(e), e);
        }
    }

    private static String reason(ReflectiveOperationException failure) {
        return failure.getCause() == null
                ? failure.toString()
                : String.valueOf(failure.getCause().getMessage());
    }

    private static <T extends AccessibleObject> T open(Class<?> type, T member) {
        if (!member.trySetAccessible()) {
            throw new InputException("The parameters of " + type.getSimpleName() + " cannot be reached from outside "
                    + type.getModule() + ". Make the record public and put \"exports " + type.getPackageName()
                    + ";\" in module-info.java, or put \"opens " + type.getPackageName() + ";\" there.");
        }
        return member;
    }
}
