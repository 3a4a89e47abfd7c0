package dev.mathconst.generator.math.series;

import dev.mathconst.generator.math.number.Real;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A user's expression as a function of one real variable. One instance serves one thread. */
public interface RealFunction {
    /**
     * The value at {@code x}, computed at the precision of {@code x}. At a removable singularity of a function that has
     * a {@link #formula}, an exact {@code x} gives the limit.
     */
    Real at(Real x);

    /** The function with its constants at this precision; empty if some part has no enclosure of its derivatives. */
    Optional<Formula> formula(int precision);

    /** Why {@link #formula} was found empty, as a clause for a message. */
    default String obstacle() {
        return "the function has no formula";
    }

    /** Whether everything computed so far is rigorous: false once a value or constant rested on an estimate. */
    boolean proven();

    /** A formula as a function. Its constants stay as they are at every precision. */
    static RealFunction of(Formula formula) {
        return of(x -> formula.expand(x, 1).get(0), Optional.of(formula));
    }

    /** A function that has values only. */
    static RealFunction sampled(UnaryOperator<Real> values) {
        return of(values, Optional.empty());
    }

    private static RealFunction of(UnaryOperator<Real> values, Optional<Formula> formula) {
        return new RealFunction() {
            @Override
            public Real at(Real x) {
                return values.apply(x);
            }

            @Override
            public Optional<Formula> formula(int precision) {
                return formula;
            }

            @Override
            public boolean proven() {
                return formula.isPresent();
            }
        };
    }
}
