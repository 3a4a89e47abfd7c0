package dev.mathconst;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A whole function, in {@link MathConstants#functions}: the generator finds the method for every argument, and proves
 * its error.
 *
 * <pre>
 * &#64;MathConstants(functions = &#64;MathFunction(name = "gelu", function = "x*normal_cdf(x)", type = "float"))
 * </pre>
 */
@Retention(RetentionPolicy.SOURCE)
@Target({})
public @interface MathFunction {
    /** The name of the generated methods. */
    String name();

    /** A formula in {@code x}. */
    String function();

    /** {@code "double"}, or {@code "float"} for a method in {@code Floats}. */
    String type() default "double";

    /**
     * The most that the error may be, such as {@code "3ulp"} or {@code "1e-4"}. By default it is {@code "1ulp"} for
     * double, and for float {@code "0.5ulp"}, which is correct rounding.
     */
    String maxError() default "";

    /** What a {@link #maxError} that is a number measures: {@code "relative"} or {@code "absolute"}. */
    String error() default "relative";

    /** A formula for the least argument; by default there is none. */
    String from() default "";

    /** A formula for the greatest argument; by default there is none. */
    String to() default "";

    /** What an argument beyond {@link #from} or {@link #to} gives: {@code "nan"}, {@code "clamp"} or {@code "throw"}. */
    String outside() default "nan";

    /** The least and the greatest result that may be returned: {@code "[-1, 1]"}. */
    String range() default "";

    /** Whether the results must never fall, or never rise, as the argument rises. */
    boolean monotonic() default false;

    /**
     * Whether to use {@link Math#fma}: {@code "off"} gives the same bits everywhere, {@code "on"} is very slow on a
     * processor without the instruction, and {@code "auto"} asks the JVM once.
     */
    String fma() default "off";

    /** Whether a bound that rests on an estimated constant fails the build. */
    boolean requireProof() default false;

    /** Plain text for the generated Javadoc. */
    String doc() default "";
}
