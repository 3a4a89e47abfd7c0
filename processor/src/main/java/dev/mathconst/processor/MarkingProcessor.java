package dev.mathconst.processor;

/**
 * The processor that compilers find on their path. It marks its classes as generated, for tools such as JaCoCo, and
 * relies on {@link MarkClaimer} to run after it.
 */
public final class MarkingProcessor extends MathConstantsProcessor {
    /** Called by the compiler, once for each compilation. */
    public MarkingProcessor() {
        super(true);
    }
}
