package dev.mathconst;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class of constants, tables and evaluators in the package of the annotated type.
 *
 * <pre>
 * &#64;MathConstants(
 *         value = {"pi", "LOG_TWO_PI = log(2*pi)"},
 *         polynomials = &#64;Polynomial(name = "p3", coefficients = "[0, -3/2, 0, 5/2]"))
 * final class Gaussian {}
 * </pre>
 *
 * <p>This gives {@code GaussianMath.PI}, {@code GaussianMath.LOG_TWO_PI} and {@code GaussianMath.p3(x)}, which {@code
 * Gaussian} itself may use. It takes {@code mathconst-processor} on the processor path. The generated class needs only
 * the JDK.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface MathConstants {
    /**
     * Constants and tables, one to a string: a name from the catalogue ({@code "pi"}), a formula with its name ({@code
     * "DB4 = daubechies(4)"}), or an integer with its type ({@code "long N = 2^40"}).
     */
    String[] value() default {};

    /**
     * Values and functions that every formula here may use, and that are not generated: {@code "R = 3.44"}, {@code
     * "fact(n) = 1 if n == 0 else n*fact(n - 1)"}.
     */
    String[] definitions() default {};

    /** Constants and tables that need more than a name and a formula. */
    Constant[] constants() default {};

    /** Polynomials and rational functions with given coefficients. */
    Polynomial[] polynomials() default {};

    /** Minimax approximations of functions. */
    Approximation[] approximations() default {};

    /** Whole functions, for every argument of their type. */
    MathFunction[] functions() default {};

    /** Powers with a fixed exponent. */
    Power[] powers() default {};

    /** Streaming digital filters. */
    Filter[] filters() default {};

    /** The simple name of the generated class; by default the simple name of the annotated type, then {@code Math}. */
    String className() default "";

    /** {@code "public"} or {@code "package"}; by default public if the annotated type and all around it are. */
    String visibility() default "";

    /** The significant digits of the numbers in {@code Big}, from 1 to 100,000. */
    int digits() default 110;

    /** The time that one entry may take, such as {@code "30s"}; by default ten minutes. */
    String timeBudget() default "";

    /** Whether it is an error if any value or error bound of the class is an estimate, and not proven. */
    boolean requireProof() default false;

    /**
     * Whether to generate a companion class on {@code jdk.incubator.vector} too, named after the class with {@code
     * Vectors} added. It compiles and runs with {@code --add-modules jdk.incubator.vector}.
     */
    boolean vector() default false;

    /** Plain text for the generated Javadoc. */
    String doc() default "";
}
