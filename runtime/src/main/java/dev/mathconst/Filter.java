package dev.mathconst;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A streaming digital filter, in {@link MathConstants#filters}. Give {@link #sections} or {@link #taps}. */
@Retention(RetentionPolicy.SOURCE)
@Target({})
public @interface Filter {
    /** The name, which the generated nested class takes with a capital: {@code lowPass} gives {@code LowPass}. */
    String name();

    /** A formula for second-order sections: {@code "butter(4, 1000, fs=48000)"}. */
    String sections() default "";

    /** A formula for the taps of an FIR filter: {@code "firwin(63, 0.25)"}. */
    String taps() default "";

    /**
     * Whether to use {@link Math#fma}: {@code "off"} gives the same bits everywhere, {@code "on"} is very slow on a
     * processor without the instruction, and {@code "auto"} asks the JVM once.
     */
    String fma() default "off";

    /** Plain text for the generated Javadoc. */
    String doc() default "";
}
