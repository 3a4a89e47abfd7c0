package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.CachedConstant;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.Gamma;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The gamma distribution, whose tails are the regularized incomplete gamma functions. The lower one has a series of
 * positive terms (DLMF 8.7.1), the upper one an expansion by parts (DLMF 8.11.2), and a large shape {@link PearsonTail}.
 */
final class GammaLaw extends Law {
    private final Real a;
    private final CachedConstant logGamma;

    GammaLaw(Real shape) {
        super(shape);
        a = ExactEnds.asFraction(shape);
        logGamma =
                new CachedConstant(bits -> Gamma.logGamma(a.withPrecision(bits)).ball());
    }

    @Override
    Law corner(Tail side) {
        return new GammaLaw(ExactEnds.end(a, side == Tail.UPPER));
    }

    @Override
    Ball logKernel(Abscissa r, int bits) {
        return r.log(bits)
                .multiply(a.withPrecision(bits).ball())
                .subtract(r.value(bits).ball())
                .subtract(logGamma.at(bits));
    }

    @Override
    TailMass part(Abscissa r, int bits) {
        Real x = r.value(kernelBits(bits));
        Ball shape = a.withPrecision(x.precision()).ball();
        Tail away = x.ball().compareMidpoints(shape) > 0 ? Tail.UPPER : Tail.LOWER;
        Ball kernel = kernel(r, bits);
        if (away == Tail.UPPER) {
            Ball inverse = x.ball().reciprocal().withPrecision(bits);
            Ball sum = byParts(k -> shape.subtract(k + 1L).withPrecision(bits).multiply(inverse), bits);
            if (sum != null) {
                return new TailMass(away, kernel.multiply(sum).multiply(inverse));
            }
        }
        Ball integral = x.ball().divide(shape).toDouble() > 0.75
                ? PearsonTail.integral(away, precision -> equation(r, precision), bits)
                : null;
        if (integral != null) {
            return new TailMass(away, kernel.multiply(integral));
        }
        Ball sum = new RatioSeries(List.of(), List.of(a.add(1))).sum(x, bits);
        return new TailMass(Tail.LOWER, kernel.multiply(sum).divide(shape));
    }

    private PearsonTail equation(Abscissa r, int bits) {
        Real x = r.value(kernelBits(bits));
        return new PearsonTail(
                a.subtract(1).subtract(x).ball().withPrecision(bits),
                x.ball().negate().withPrecision(bits),
                Ball.of(0, bits));
    }

    @Override
    Real mode() {
        return a;
    }

    @Override
    Real variance() {
        return a.reciprocal();
    }

    @Override
    Series density(Series r) {
        Real scale = Real.of(logGamma.at(kernelBits(r.get(0).precision())));
        UnaryOperator<Series> decay = s -> s.withConstant(s.get(0).add(scale)).negate();
        return isPeaked() && r.get(0).ball().isPositive()
                ? exponential(r, s -> logPower(s, a).add(decay.apply(s)))
                : Derivatives.power(r, a.subtract(1)).multiply(decay.apply(r).exp());
    }
}
