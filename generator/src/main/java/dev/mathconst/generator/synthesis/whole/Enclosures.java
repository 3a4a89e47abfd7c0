package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The true values of terms on an interval of x. Each is computed once. */
final class Enclosures {
    /** At a single x, a value with fewer known bits than this is computed again with balls. */
    private static final int SHARP_BITS = 24;

    private static final int MOST_PRECISION = 512;

    private final Reach x;
    private final Map<Term, Optional<Reach>> known = new HashMap<>();

    /** The arguments must be machine numbers, unless they lie beyond all of those. */
    Enclosures(Reach x) {
        this.x = x;
    }

    Reach x() {
        return x;
    }

    /** Empty if the term may be undefined or infinite somewhere, or if a remainder is too large. */
    Optional<Reach> of(Term term) {
        Optional<Reach> value = known.get(term);
        if (value == null) {
            value = compute(term);
            boolean blurred = term.kind != Term.Kind.MULTIPLY
                    && value.filter(v -> !v.isNarrow(SHARP_BITS)
                                    && (v.mayVanish() || Math.abs(v.gap().exponent()) < 1 << 20))
                            .isPresent();
            if (blurred
                    && x.isPoint()
                    && Math.abs(x.low().exponent()) < 1100
                    && !term.inexact
                    && !term.isConstant()
                    && !hasFarWave(term)) {
                value = Optional.of(sharpened(term, value.orElseThrow()));
            }
            known.put(term, value);
        }
        return value;
    }

    private Optional<Reach> compute(Term term) {
        List<Reach> parts = new ArrayList<>(2);
        for (Term operand : term.operands) {
            Optional<Reach> part = of(operand);
            if (part.isEmpty()) {
                return part;
            }
            parts.add(part.get());
        }
        return switch (term.kind) {
            case X -> Optional.of(x);
            case CONSTANT -> Optional.of(term.value());
            case ADD -> Optional.of(parts.get(0).add(parts.get(1)));
            case MULTIPLY ->
                Optional.of(
                        term.operand(0).equals(term.operand(1))
                                ? parts.get(0).square()
                                : parts.get(0).multiply(parts.get(1)));
            case DIVIDE ->
                parts.get(1).mayVanish()
                        ? Optional.empty()
                        : Optional.of(parts.get(0).divide(parts.get(1)));
            case CALL ->
                term.operand(0).digits <= FloatType.DOUBLE.bits()
                        ? Images.ofMachineNumbers(term.function(), parts.get(0))
                        : Images.of(term.function(), parts.get(0));
            case NEAR ->
                parts.get(1).greatest().exceeds(Term.GREATEST_REMAINDER)
                        ? Optional.empty()
                        : Optional.of(
                                parts.get(0).widened(parts.get(1).greatest().toDouble(true)));
            case PIECES -> term.pieces().on(x);
            case CHOICE -> Optional.empty();
        };
    }

    /** Whether the argument of a circular function may be too large for its waves to be told apart. */
    boolean hasFarWave(Term term) {
        return term.parts().stream()
                .filter(part -> part.kind == Term.Kind.CALL && part.function().isPeriodic())
                .anyMatch(call -> of(call.operand(0))
                        .filter(u -> u.greatest().isBelow(Images.WAVES))
                        .isEmpty());
    }

    private Reach sharpened(Term term, Reach rough) {
        Reach best = rough;
        for (int bits = 128; bits <= MOST_PRECISION && !best.isNarrow(SHARP_BITS); bits *= 4) {
            int precision = bits;
            Real point = Real.of(x.low().toBall(64).toRational(), precision);
            Optional<Real> value = Try.onWideBalls(
                    () -> term.formula(precision).expand(point, 1).get(0));
            if (value.isEmpty()) {
                break;
            }
            best = best.meet(Reach.of(value.get().ball()));
        }
        return best;
    }

    /** Whether the term is undefined on the whole interval, because an argument lies outside a function's domain. */
    boolean isUndefined(Term term) {
        return term.parts().stream()
                .filter(part -> part.kind == Term.Kind.CALL && part.partial)
                .anyMatch(call -> of(call.operand(0))
                        .filter(argument -> Images.isUndefined(call.function(), argument))
                        .isPresent());
    }

    /** A rough value, for steering; NaN if there is none. */
    double guess(Term term) {
        return of(term).map(value -> value.high().toDouble()).orElse(Double.NaN);
    }
}
