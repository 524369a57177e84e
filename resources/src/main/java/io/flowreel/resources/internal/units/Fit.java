package io.flowreel.resources.internal.units;

import io.flowreel.resources.CustomResource;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A model's test of a unit. Two are equal if they are the same code with the same captured values, and so give the same
 * answer at any moment. Those who wait with equal tests share a line, where one answer serves for all.
 */
final class Fit {
    /** The fields that are all of a test's own state; none if they can change, or cannot be read. */
    private static final ClassValue<Optional<List<Field>>> CAPTURED = new ClassValue<>() {
        @Override
        protected Optional<List<Field>> computeValue(Class<?> code) {
            List<Field> fields = Arrays.stream(code.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .toList();
            boolean known = (code.isRecord() || code.getSuperclass() == Object.class)
                    && fields.stream()
                            .allMatch(field -> Modifier.isFinal(field.getModifiers()) && field.trySetAccessible());
            return known ? Optional.of(fields) : Optional.empty();
        }
    };

    final Predicate<CustomResource> test;
    private @Nullable List<Object> state;

    Fit(Predicate<CustomResource> test) {
        this.test = test;
    }

    /** Any other object may have its own idea of equality, and a test may tell equal ones apart. */
    private record Same(@Nullable Object object) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Same same && same.object == object;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(object);
        }
    }

    private List<Object> state() {
        if (state == null) {
            var parts = new ArrayList<Object>(List.of(test.getClass()));
            CAPTURED.get(test.getClass())
                    .ifPresentOrElse(
                            fields -> fields.forEach(field -> parts.add(captured(field))),
                            () -> parts.add(new Same(test)));
            state = parts;
        }
        return state;
    }

    private Object captured(Field field) {
        try {
            Object value = field.get(test);
            return value != null
                            && (field.getType().isPrimitive() || value instanceof String || value instanceof Integer)
                    ? value
                    : new Same(value);
        } catch (IllegalAccessException e) {
            throw new LinkageError("The field was made accessible", e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fit fit && state().equals(fit.state());
    }

    @Override
    public int hashCode() {
        return state().hashCode();
    }
}
