package dev.mathconst;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A minimax approximation of a function on an interval, in {@link MathConstants#approximations}. Give {@link #degree},
 * {@link #maxError} or both.
 */
@Retention(RetentionPolicy.SOURCE)
@Target({})
public @interface Approximation {
    /** The name of the generated methods. */
    String name();

    /** A formula in {@code x}. */
    String function();

    /** A formula for the lower end of the interval. */
    String from();

    /** A formula for the upper end of the interval. */
    String to();

    /** The degree; by default the cheapest that meets {@link #maxError}. */
    int degree() default -1;

    /** The most that the total error may be, rounding included: {@code "1e-12"} or {@code "2ulp"}. */
    String maxError() default "";

    /** {@code "relative"} or {@code "absolute"}. */
    String error() default "relative";

    /** {@code "double"}, or {@code "float"} for a method in {@code Floats} alone. */
    String type() default "double";

    /** {@code "auto"}, or a formula for c where the powers are those of {@code x - c}. */
    String center() default "auto";

    /** The degree of the denominator, for a rational approximation. */
    int denominatorDegree() default 0;

    /** {@code "auto"}, {@code "none"}, {@code "odd"} or {@code "even"}. */
    String parity() default "auto";

    /** The first coefficients, which are kept as they are, lowest power first: {@code "[0, 1]"}. */
    String fixed() default "";

    /** A formula in {@code x} by which the error is multiplied. */
    String weight() default "";

    /** {@code "auto"}, a number of pieces ({@code "8"}), or a table of break points ({@code "[1/2, 1]"}). */
    String pieces() default "auto";

    /** How many of the first terms are carried in two parts; by default as many as {@link #maxError} needs. */
    int twoPart() default -1;

    /**
     * What an argument outside the interval gives: {@code "unchecked"}, {@code "nan"}, {@code "clamp"} or {@code
     * "throw"}.
     */
    String outside() default "unchecked";

    /** {@code "auto"}, {@code "horner"}, {@code "horner2"}, {@code "estrin"} or {@code "compensated"}. */
    String scheme() default "auto";

    /**
     * Whether to use {@link Math#fma}: {@code "off"} gives the same bits everywhere, {@code "on"} is very slow on a
     * processor without the instruction, and {@code "auto"} asks the JVM once.
     */
    String fma() default "off";

    /** Whether an error bound that is only sampled fails the build. */
    boolean requireProof() default false;

    /** Plain text for the generated Javadoc. */
    String doc() default "";
}
