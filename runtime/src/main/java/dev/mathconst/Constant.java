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

    /** {@code "int"}, {@code "long"} or {@code "big_integer"} for exact integers. */
    String type() default "";

    /** The significant digits in {@code Big}; by default those of the class. */
    int digits() default 0;

    /** Plain text for the generated Javadoc. */
    String doc() default "";
}
