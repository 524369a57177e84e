package io.flowreel.animation.internal.options;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record's component as an option. Its flag, its key in an options file and its key in the page all follow from
 * the component's name. If it is neither given nor has a usual value, it is null where it may be, and otherwise empty.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
@interface Settable {
    SettingType type();

    /** The value where none is given, as it would be typed. */
    String usual() default "";

    String help();
}
