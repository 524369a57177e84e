package io.flowreel.study.internal.binding;

import com.fasterxml.jackson.databind.JavaType;
import io.flowreel.core.Variate;
import io.flowreel.core.internal.trials.Scalars;
import io.flowreel.resources.Shifts;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** What a parameter's declared type makes it. Only these types are ever made from a file. */
public enum Kind {
    /** A number, a boolean, text or an enum. */
    SCALAR,
    /** A date, a time of day, or both. */
    MOMENT,
    VARIATE,
    ROTA,
    RECORD,
    /** A list, a set or an array. */
    LIST,
    MAP,
    /** Anything else, such as a function. It keeps its value unless Java gives it another. */
    OPAQUE;

    public static Kind of(JavaType type) {
        Class<?> raw = type.getRawClass();
        if (Scalars.has(raw)) {
            return SCALAR;
        } else if (raw == LocalDate.class || raw == LocalTime.class || raw == LocalDateTime.class) {
            return MOMENT;
        } else if (raw == Variate.class) {
            return VARIATE;
        } else if (raw == Shifts.class) {
            return ROTA;
        } else if (raw.isRecord()) {
            return RECORD;
        }
        boolean standard =
                raw.isArray() || (type.isContainerType() && raw.getPackageName().equals("java.util"));
        if (!standard || of(type.getContentType()) == OPAQUE) {
            return OPAQUE;
        }
        return !type.isMapLikeType() ? LIST : Scalars.has(type.getKeyType().getRawClass()) ? MAP : OPAQUE;
    }
}
