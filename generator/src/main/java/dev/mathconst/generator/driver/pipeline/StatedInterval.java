package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.spec.Expression;
import dev.mathconst.generator.spec.PolynomialEntry;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.proof.GivenPolynomial;
import dev.mathconst.generator.synthesis.proof.TotalError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The interval that a given polynomial states, over which the error of its code is bounded. */
final class StatedInterval {
    private static final int PRECISION = 448;

    private final PolynomialEntry entry;
    private final EntryContext context;
    private final Real from;
    private final Real to;
    private final List<Real> numerator;
    private final List<Real> denominator;

    StatedInterval(PolynomialEntry entry, Expression lower, Expression upper, EntryContext context) {
        this.entry = entry;
        this.context = context;
        this.from = context.read(lower, PRECISION, StatedInterval::signed);
        this.to = context.read(upper, PRECISION, StatedInterval::signed);
        Real width = to.subtract(from);
        if (width.ball().containsZero() || width.signum() < 0) {
            throw context.error("from must be below to, but the interval is [" + from + ", " + to + "]", lower.place());
        }
        Expression below = entry.denominator();
        this.numerator = reals(entry.coefficients(), context);
        this.denominator = below == null ? List.of() : reals(below, context);
    }

    private static List<Real> reals(Expression table, EntryContext context) {
        return context.read(
                table,
                PRECISION,
                value -> value.table().items().stream()
                        .map(StatedInterval::signed)
                        .toList());
    }

    /** Asking for the sign raises the precision until a value that may be zero is known to be, or not to be. */
    private static Real signed(Value value) {
        Real real = value.real();
        return real.signum() == 0 ? Real.of(0, real.precision()) : real;
    }

    /** The nearest number of the type that is not above the lower end. */
    double from(FloatType type) {
        return down(from, type);
    }

    double to(FloatType type) {
        return 0.0 - down(to.negate(), type);
    }

    private static double down(Real end, FloatType type) {
        Ball least = end.ball().lower();
        double nearest = type.round(least.mantissa(), least.exponent());
        if (Double.isInfinite(nearest)
                || Real.of(Rational.ofDouble(nearest), PRECISION).compare(Real.of(least)) <= 0) {
            return nearest;
        }
        return type == FloatType.FLOAT ? Math.nextDown((float) nearest) : Math.nextDown(nearest);
    }

    /** The bound, or null with a warning if floats overflow on the interval. In doubles that is an error. */
    @Nullable
    Accuracy bound(Routine routine) {
        try {
            if (Double.isInfinite(routine.from()) || Double.isInfinite(routine.to())) {
                throw new MathException("the interval is outside the type's range");
            }
            GivenPolynomial proof = GivenPolynomial.prove(numerator, denominator, from, to, routine);
            TotalError error = proof.error();
            Accuracy.Kind kind = proof.relative() ? Accuracy.Kind.RELATIVE : Accuracy.Kind.ABSOLUTE;
            return new Accuracy(
                    kind, Double.NaN, error.rounded(), error.total(), error.ulps(), error.proven() && context.proven());
        } catch (MathException | UndecidedException e) {
            String message = "the error of " + entry.name() + " in "
                    + routine.type().keyword() + " has no bound: " + e.getMessage();
            if (routine.type() == FloatType.DOUBLE) {
                throw context.error(message, entry.place("from"));
            }
            context.warn(message + "; it is left out of Floats", entry.place("from"));
            return null;
        }
    }
}
