package dev.mathconst;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A power with a fixed exponent, in {@link MathConstants#powers}. */
@Retention(RetentionPolicy.SOURCE)
@Target({})
public @interface Power {
    /** The name of the generated methods. */
    String name();

    /** A formula for a whole number of ones, halves or thirds: {@code "7"}, {@code "-3/2"}. */
    String exponent();

    /** Plain text for the generated Javadoc. */
    String doc() default "";
}
