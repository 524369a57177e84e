package io.flowreel.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a parameter is called on the pages that let people change it, and its unit. It goes on a component of a model's record.
 *
 * <pre>{@code
 * record Clinic(@Called("Cubicles") int n, @Called(value = "Treatment", unit = Called.TIME) Variate treat) implements Model
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Called {
    /** Stands for the model's own unit of time. */
    String TIME = "{time}";

    /** Its words, or else those of its name. For a map or a list, <code>{}</code> stands for each key or position. */
    String value() default "";

    /** What follows each of its numbers. */
    String unit() default "";
}
