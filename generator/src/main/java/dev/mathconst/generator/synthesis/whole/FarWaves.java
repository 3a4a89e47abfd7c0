package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.primitive.Arithmetic;
import dev.mathconst.generator.synthesis.primitive.Block;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import dev.mathconst.generator.synthesis.primitive.ScaledWave;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Rewrites circular functions of {@code c*x + rest}, so that no rounding of that argument can move their phase. */
final class FarWaves {
    /** The sine or cosine of a multiple of x. */
    record Reduced(Term source, ScaledWave wave) implements Substitute {
        @Override
        public double error() {
            return 0x1p-60;
        }

        @Override
        public Optional<Reach> on(Reach x) {
            return x.greatest().exceeds(wave.to()) || x.least().compareTo(Wide.of(wave.from())) < 0
                    ? Optional.empty()
                    : new Enclosures(x)
                            .of(source)
                            .map(values -> values.with(Wide.of(wave.leastSize()), wave.mayVanish()));
        }

        @Override
        public boolean suits(MachineType type) {
            return type == MachineType.DOUBLE;
        }

        @Override
        public Block steps(Step x, Arithmetic arithmetic, double need, String name) {
            return wave.block(x, arithmetic, need);
        }
    }

    /** From this power of two on, an argument is nearer to overflow than to the first turns. */
    private static final int FAR = 512;

    private final TermPool pool;
    private final FloatType type;
    private final Map<List<Object>, Term> made = new HashMap<>();

    FarWaves(TermPool pool, FloatType type) {
        this.pool = pool;
        this.type = type;
    }

    /** The term for a seed; within the first eighth of a turn, sines and cosines stay as they are. */
    Term at(Wide seed, Term term) {
        return pool.rewritten(term, (part, inner) -> {
            Term image = pool.mapped(part, inner);
            return image.kind == Term.Kind.CALL && image.function().isPeriodic() ? ofCall(image, seed) : image;
        });
    }

    /** By the addition theorems. */
    private Term ofCall(Term call, Wide seed) {
        Unary f = call.function();
        Term u = pool.spread(TermPool.number(1), call.operand(0));
        Real factor = pool.asSum(u).terms().get(pool.x);
        if (factor == null || isPlain(u) || !factor.ball().isPositive() || !seed.isBelow(Double.MAX_EXPONENT + 1)) {
            return call;
        }
        Term multiple = pool.times(factor, pool.x);
        Primitive sine = f.isInHalfTurns() ? Primitive.SIN_PI : Primitive.SIN;
        Primitive cosine = f.isInHalfTurns() ? Primitive.COS_PI : Primitive.COS;
        if (!Reach.of(seed).multiply(Reach.of(factor.ball())).least().exceeds(f.isInHalfTurns() ? 0.26 : 0.8)) {
            // The tangent has no steps for a rounded argument whose range comes near a pole.
            return call.calls(sine) || call.calls(cosine)
                    ? call
                    : pool.divide(pool.call(sine, u), pool.call(cosine, u));
        }
        Term rest = pool.subtract(u, multiple);
        Term s = wave(pool.call(sine, multiple), factor, !seed.isBelow(FAR));
        Term c = wave(pool.call(cosine, multiple), factor, !seed.isBelow(FAR));
        Term above = pool.add(pool.multiply(s, pool.call(cosine, rest)), pool.multiply(c, pool.call(sine, rest)));
        Term below = pool.subtract(pool.multiply(c, pool.call(cosine, rest)), pool.multiply(s, pool.call(sine, rest)));
        return call.calls(sine) ? above : call.calls(cosine) ? below : pool.divide(above, below);
    }

    /** Whether an argument is exact and cannot overflow, so that the primitive serves it at any size. */
    private static boolean isPlain(Term u) {
        return u.kind == Term.Kind.X
                || (u.isScaling()
                        && u.operand(1).kind == Term.Kind.X
                        && !u.operand(0).value().greatest().exceeds(1));
    }

    private Term wave(Term call, Real factor, boolean far) {
        if (isPlain(call.operand(0))) {
            return call;
        }
        Unary f = call.function();
        Real radians = f.isInHalfTurns() ? Real.pi(TermPool.PRECISION).multiply(factor) : factor;
        return made.computeIfAbsent(
                List.of(call, far),
                absent -> ScaledWave.of(radians, f.parity() == Symmetry.EVEN, type, far)
                        .map(wave -> pool.pieces(new Reduced(call, wave)))
                        .orElse(call));
    }
}
