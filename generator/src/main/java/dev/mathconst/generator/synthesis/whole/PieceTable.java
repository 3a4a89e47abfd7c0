package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.synthesis.primitive.Arithmetic;
import dev.mathconst.generator.synthesis.primitive.Block;
import dev.mathconst.generator.synthesis.primitive.Working;
import dev.mathconst.generator.synthesis.program.Lookup;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Polynomials that stand for a term on adjoining runs of x, and the steps that evaluate them. */
final class PieceTable implements Substitute {
    /** Covers what underflow takes from a polynomial, given the limits on its coefficients. */
    private static final double UNDERFLOW = 0x1p-80;

    private final Term source;
    private final List<LocalFit> fits;

    PieceTable(Term source, List<LocalFit> fits) {
        this.source = source;
        this.fits = List.copyOf(fits);
    }

    @Override
    public Term source() {
        return source;
    }

    @Override
    public double error() {
        return fits.stream().mapToDouble(LocalFit::error).max().orElseThrow();
    }

    private int degree() {
        return fits.stream()
                .mapToInt(fit -> fit.coefficients().size() - 1)
                .max()
                .orElseThrow();
    }

    private double to() {
        return fits.get(fits.size() - 1).run().to();
    }

    @Override
    public Optional<Reach> on(Reach x) {
        if (x.high().exceeds(to())
                || x.low().negate().exceeds(-fits.get(0).run().from())) {
            return Optional.empty();
        }
        return fits.stream()
                .filter(fit -> !x.low().exceeds(fit.run().to())
                        && !x.high().negate().exceeds(-fit.run().from()))
                .map(fit -> fit.on(x))
                .reduce(Reach::hull);
    }

    /** Only one small polynomial is evaluated in floats. */
    @Override
    public boolean suits(MachineType type) {
        LocalFit fit = fits.get(0);
        return type == MachineType.DOUBLE
                || (fits.size() == 1
                        && fit.run().to() - fit.run().from() <= 4
                        && fit.order() == 0
                        && Math.abs(fit.coefficient(0).midpointTop()) < 20
                        && fit.coefficients().stream().allMatch(coefficient -> coefficient.midpointTop() < 40));
    }

    /** Horner's rule, with as few of its last steps in pairs as meet the need, or else with the most that help. */
    @Override
    public Block steps(Step x, Arithmetic arithmetic, double need, String name) {
        Block best = new Horner(x, arithmetic, name).block(0);
        for (int pairs = 1; best.relative() > need && pairs <= degree() + 1; pairs++) {
            Block next = new Horner(x, arithmetic, name).block(pairs);
            if (pairs > 2 && next.relative() > 0.95 * best.relative()) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** One evaluation. Each step's error is charged to all the terms that have entered the sum (Higham, section 5.1). */
    private final class Horner {
        private final Arithmetic arithmetic;
        private final String name;
        private final Step piece;
        private final Step distance;

        Horner(Step x, Arithmetic arithmetic, String name) {
            this.arithmetic = arithmetic;
            this.name = name;
            this.piece = new Lookup(
                            x, fits.stream().map(fit -> fit.run().from()).toList(), to())
                    .piece()
                    .named("piece");
            Step center = column(LocalFit::center);
            this.distance = center.is(0) ? x : x.subtract(center).named("t");
        }

        private Step column(ToDoubleFunction<LocalFit> entry) {
            List<Double> items = fits.stream().map(entry::applyAsDouble).toList();
            return items.stream().distinct().count() == 1
                    ? Step.constant(arithmetic.type(), items.get(0))
                    : piece.load(name, arithmetic.type(), items);
        }

        private double rounded(Ball value) {
            return arithmetic.type().format().round(value.mantissa(), value.exponent());
        }

        private Ball lack(Ball value) {
            return value.subtract(Ball.ofDouble(rounded(value), 64));
        }

        Block block(int pairs) {
            boolean even = fits.size() == 1
                    && IntStream.rangeClosed(0, degree())
                            .allMatch(k ->
                                    k % 2 == 0 || fits.get(0).coefficient(k).isZero());
            int stride = even ? 2 : 1;
            Block square = arithmetic.multiply(Working.of(distance), Working.of(distance), pairs > 1);
            Working variable = even ? square.value().named("square") : Working.of(distance);
            double ofHigh = even ? arithmetic.unit() : 0;
            double[] charges = new double[degree() + 1];
            int top = degree() - degree() % stride;
            Working sum = coefficient(top, top < pairs * stride);
            for (int k = top - stride; k >= 0; k -= stride) {
                Working term = coefficient(k, k < pairs * stride);
                double ofProduct;
                double ofSum;
                if (k < pairs * stride) {
                    boolean pair = k + stride < pairs * stride;
                    Block product = arithmetic.multiply(sum, pair ? variable : Working.of(variable.high()), pair);
                    Block next = arithmetic.add(term, product.value(), true);
                    sum = next.value();
                    ofProduct = product.relative() + (!pair ? ofHigh : even ? square.relative() : 0);
                    ofSum = next.relative() + next.ofOperands();
                } else {
                    Step high = sum.high();
                    sum = Working.of(
                            arithmetic.fused()
                                    ? high.apply(Operation.FMA, variable.high(), term.high())
                                    : high.multiply(variable.high()).add(term.high()));
                    ofProduct = ofHigh + (arithmetic.fused() ? 0 : arithmetic.unit());
                    ofSum = arithmetic.unit();
                }
                sum = sum.named("sum");
                for (int later = k; later <= top; later++) {
                    charges[later] += ofSum + (later > k ? ofProduct : 0);
                }
            }
            double worst = fits.stream()
                    .mapToDouble(fit -> error(fit, charges, pairs * stride))
                    .max()
                    .orElseThrow();
            String method =
                    (fits.size() == 1 ? "a polynomial" : fits.size() + " polynomials") + " of degree " + degree();
            return new Block(sum, method, worst, 0, 0, 0);
        }

        private Working coefficient(int power, boolean pair) {
            Step high = column(fit -> rounded(fit.coefficient(power)));
            Step low = pair ? column(fit -> rounded(lack(fit.coefficient(power)))) : high.constant(0);
            return low.is(0) ? Working.of(high) : new Working(high, low, arithmetic.unit(), null);
        }

        private double error(LocalFit fit, double[] charges, int inPairs) {
            Wide sum = Wide.ZERO;
            for (int k = 0; k < fit.coefficients().size(); k++) {
                Ball lost = k < inPairs ? lack(lack(fit.coefficient(k))) : lack(fit.coefficient(k));
                Wide own = Reach.of(fit.coefficient(k))
                        .greatest()
                        .times(charges[k])
                        .plus(Reach.of(lost).greatest());
                sum = sum.plus(own.times(fit.weights().get(k)));
            }
            return fit.error() + sum.toDouble(true) * 1.001 + UNDERFLOW;
        }
    }
}
