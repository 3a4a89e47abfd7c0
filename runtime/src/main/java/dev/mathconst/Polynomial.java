package dev.mathconst;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A polynomial or rational function with given coefficients, in {@link MathConstants#polynomials}. */
@Retention(RetentionPolicy.SOURCE)
@Target({})
public @interface Polynomial {
    /** The name of the generated methods. */
    String name();

    /** A formula for the table of coefficients, lowest power first: {@code "[0, -3/2, 0, 5/2]"}. */
    String coefficients();

    /** The coefficients of the denominator, if there is one. */
    String denominator() default "";

    /** {@code "auto"}, {@code "horner"}, {@code "horner2"}, {@code "estrin"} or {@code "compensated"}. */
    String scheme() default "auto";

    /**
     * Whether to use {@link Math#fma}: {@code "off"} gives the same bits everywhere, {@code "on"} is very slow on a
     * processor without the instruction, and {@code "auto"} asks the JVM once.
     */
    String fma() default "off";

    /** The lower end of an interval on which to bound the error. */
    String from() default "";

    /** The upper end of that interval. */
    String to() default "";

    /** Plain text for the generated Javadoc. */
    String doc() default "";
}
