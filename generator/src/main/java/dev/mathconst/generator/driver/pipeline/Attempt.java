package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.OutOfTimeException;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A result, or why there is none.
 *
 * @param outOfMemory whether it might succeed when nothing else runs beside it
 */
public record Attempt<T>(@Nullable T result, List<Diagnostic> diagnostics, boolean outOfMemory) {
    public Attempt {
        diagnostics = List.copyOf(diagnostics);
    }

    /**
     * Runs {@code work} within a time budget, and turns whatever stops it into an error.
     *
     * @param subject what is being computed, as a message names it
     * @param place where an error points that has no place of its own
     */
    static <T> Attempt<T> of(Spec spec, Duration budget, String subject, Text place, Function<EntryContext, T> work) {
        EntryContext context = new EntryContext(spec);
        T result = null;
        boolean outOfMemory = false;
        List<Diagnostic> errors = new ArrayList<>();
        try {
            result = Budget.within(budget, () -> work.apply(context));
        } catch (ComputationException e) {
            if (e instanceof OutOfTimeException late && !late.isInterruption()) {
                errors.add(Diagnostic.error(
                        e.getMessage() + " while computing " + subject
                                + "; ask for less, or raise time_budget (--time-budget on the command line)",
                        place));
            } else if (e instanceof EntryContext.Refusal refusal) {
                errors.add(Diagnostic.error(e.getMessage(), refusal.text()));
            } else {
                spec.expressions().diagnose(e, place).ifPresent(errors::add);
            }
        } catch (OutOfMemoryError e) {
            outOfMemory = true;
            errors.add(Diagnostic.error(outOfMemory(subject), place));
        } catch (StackOverflowError e) {
            errors.add(Diagnostic.error(tooDeep(subject), place));
        } catch (RuntimeException | AssertionError | LinkageError e) {
            errors.add(Diagnostic.error(internalError(subject, e), place));
        }
        errors.addAll(0, context.warnings());
        return new Attempt<>(result, errors, outOfMemory);
    }

    /** The message for an {@link OutOfMemoryError}. */
    public static String outOfMemory(String subject) {
        return "the JVM's " + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory ran out on " + subject
                + "; ask for less, or give the JVM more with -Xmx";
    }

    static String tooDeep(String subject) {
        return subject + " nests too deeply for the JVM's stack";
    }

    /** The message for an exception that should never have been thrown. */
    public static String internalError(String subject, Throwable thrown) {
        String where = Stream.of(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.mathconst."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
        return "a fault in mathconst itself stopped " + subject + "; please report it: " + thrown + where;
    }
}
