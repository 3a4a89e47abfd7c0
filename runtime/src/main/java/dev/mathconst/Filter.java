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

    /** A recursive design, {@code "butter(4, 1000, fs=48000)"}; a table of designs to cascade; or rows of sections. */
    String sections() default "";

    /** A formula for the taps of an FIR filter: {@code "firwin(63, 0.25)"}. */
    String taps() default "";

    /**
     * Whether to use {@link Math#fma}: {@code "off"} gives the same bits everywhere, {@code "on"} is very slow on a
     * processor without the instruction, and {@code "auto"} asks the JVM once.
     */
    String fma() default "off";

    /** The types to emit, of {@code "double"} and {@code "float"}; by default each that can hold the filter. */
    String[] precisions() default {};

    /**
     * A band {@code "[0, 1000]"}, or a table of bands, in which the gain must stay within {@link #ripple} of
     * {@link #gain}. The build proves that of the rounded coefficients, or fails.
     */
    String passband() default "";

    /** How many decibels the gain may stray to either side: one figure, or one for each passband. */
    String ripple() default "";

    /** The gain of the passbands in decibels, 0 by default: one figure, or one for each. */
    String gain() default "";

    /** A band, or a table of bands, in which the gain must be at least {@link #attenuation} below 0 dB. */
    String stopband() default "";

    /** That loss in decibels: one figure, or one for each stopband. */
    String attenuation() default "";

    /** The sample rate, in the unit of the bands. It is 2 by default, so that 1 is the Nyquist frequency. */
    String fs() default "";

    /** Plain text for the generated Javadoc. */
    String doc() default "";
}
