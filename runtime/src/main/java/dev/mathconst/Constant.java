package dev.mathconst;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A number or a table in {@link MathConstants#constants}. */
@Retention(RetentionPolicy.SOURCE)
@Target({})
public @interface Constant {
    /** The name of the generated field. The methods of a table take it in camel case. */
    String name();

    /** The formula. */
    String value();

    /**
     * Some of {@code "double"}, {@code "float"}, {@code "low"} and {@code "big"}; by default all four for a number, and
     * the first two for a table.
     */
    String[] precisions() default {};

    /**
     * {@code "byte"}, {@code "short"}, {@code "char"}, {@code "int"}, {@code "long"} or {@code "big_integer"} for
     * integers; {@code "half"} or {@code "bfloat16"} for the bits of the nearest such number, in a {@code short}.
     */
    String type() default "";

    /** Whether the value must fit the unsigned range of its type, and is stored as that bit pattern. */
    boolean unsigned() default false;

    /** For fixed point: the integer nearest to the value times 2 to this power is stored. From 0 to 10,000. */
    int fractionBits() default -1;

    /** Whether a value that does not fit its type is clipped, where it would be an error. */
    boolean saturate() default false;

    /** The significant digits in {@code Big}; by default those of the class. */
    int digits() default 0;

    /** Plain text for the generated Javadoc. */
    String doc() default "";
}
