package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.filter.Factored.Root;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A digital IIR filter: a {@link Prototype} in which {@code s} is replaced by a ratio of polynomials in 1/z. That is the
 * frequency transformation and the prewarped bilinear transform in one (Constantinides 1970), and keeps the zero
 * coefficients of symmetric designs exact.
 */
public final class RecursiveFilter {
    public enum Response {
        LOWPASS,
        HIGHPASS,
        BANDPASS,
        BANDSTOP;

        public int edgeCount() {
            return this == LOWPASS || this == HIGHPASS ? 1 : 2;
        }
    }

    private final Prototype prototype;
    private final Response response;
    private final List<Real> above;
    private final List<Real> below;
    private final Real one;
    /** How many zeros the prototype has at infinity. */
    private final int excess;

    /**
     * The edges are fractions of the Nyquist frequency.
     *
     * @param symmetric whether two edges are known to have the sum 1, although their enclosures may not show it
     */
    public RecursiveFilter(Prototype prototype, Response response, List<Real> edges, boolean symmetric) {
        this.prototype = prototype;
        this.response = response;
        one = Real.of(1, edges.get(0).precision());
        Real quarter = Real.pi(one.precision()).divide(2);
        List<Real> notch;
        List<Real> rest;
        if (response.edgeCount() == 1) {
            Real warp = Trigonometry.tan(quarter.multiply(edges.get(0)));
            notch = List.of(one, one.negate());
            rest = List.of(warp, warp);
        } else {
            Real width = quarter.multiply(edges.get(1).subtract(edges.get(0)));
            Real center = Trigonometry.cos(
                            quarter.multiply(symmetric ? one : edges.get(1).add(edges.get(0))))
                    .divide(Trigonometry.cos(width));
            Real warp = Trigonometry.tan(width);
            notch = List.of(one, center.multiply(-2), one);
            rest = List.of(warp, one.multiply(0), warp.negate());
        }
        boolean passesNotch = response == Response.LOWPASS || response == Response.BANDPASS;
        above = passesNotch ? notch : rest;
        below = passesNotch ? rest : notch;
        excess = prototype.zerosAtInfinity();
    }

    /** {@code [b, a]}, in rising powers of 1/z. */
    public List<List<Real>> transferFunction() {
        List<Real> b = new ArrayList<>(Convolution.scale(product(prototype.zeros(), excess), prototype.gain()));
        if (response == Response.BANDPASS && excess % 2 == 1) {
            // The numerator is antisymmetric.
            b.set(b.size() / 2, one.multiply(0));
        }
        List<Real> a = product(prototype.poles(), 0);
        Real scale = a.get(0).reciprocal();
        List<Real> monic = new ArrayList<>(Convolution.scale(a, scale));
        monic.set(0, one);
        return List.of(Convolution.scale(b, scale), monic);
    }

    private List<Real> product(List<Prototype.Root> roots, int atInfinity) {
        List<Real> product = List.of(one);
        for (Prototype.Root root : roots) {
            product = Convolution.of(
                    product,
                    Convolution.scale(substitute(root), root.constantTerm().reciprocal()));
        }
        for (int k = 0; k < atInfinity; k++) {
            product = Convolution.of(product, below);
        }
        return product;
    }

    /** The root's real, monic factor at {@code s = above / below}, without its denominator. */
    private List<Real> substitute(Prototype.Root root) {
        if (root.isReal()) {
            return add(above, below, root.constantTerm());
        }
        List<Real> squares = add(Convolution.of(above, above), Convolution.of(below, below), root.norm());
        return add(squares, Convolution.of(above, below), root.at().re().multiply(-2));
    }

    static List<Real> add(List<Real> a, List<Real> b, Real factor) {
        return IntStream.range(0, a.size())
                .mapToObj(k -> a.get(k).add(b.get(k).multiply(factor)))
                .toList();
    }

    /** The filter with its sections. Each quadratic factor stays whole, so its two roots need not be told apart. */
    public FilterDesign design() {
        List<Root> poles = new ArrayList<>();
        List<Root> zeros = new ArrayList<>();
        prototype.poles().forEach(pole -> poles.addAll(factors(pole)));
        for (Prototype.Root zero : prototype.zeros()) {
            factors(zero).forEach(root -> zeros.add(Root.pair(root.factor().get(1), one)));
        }
        for (int k = 0; k < excess; k++) {
            zeros.addAll(zerosAtInfinity());
        }
        FilterDesign design = FilterDesign.of(
                new Factored(leadingGain(), zeros.stream().map(Root::factor).toList(), 0),
                new Factored(one, poles.stream().map(Root::factor).toList(), 0),
                FilterDesign.Plane.DIGITAL);
        return design.withRows(SectionPairing.of(design, zeros, poles, SectionPairing.Rule.NEAREST));
    }

    private Real leadingGain() {
        Real gain = prototype.gain().multiply(below.get(0).pow(excess));
        for (Prototype.Root zero : prototype.zeros()) {
            gain = gain.multiply(substitute(zero).get(0)).divide(zero.constantTerm());
        }
        for (Prototype.Root pole : prototype.poles()) {
            gain = gain.divide(substitute(pole).get(0)).multiply(pole.constantTerm());
        }
        return gain;
    }

    private List<Root> zerosAtInfinity() {
        return switch (response) {
            case LOWPASS -> List.of(Root.real(one.negate()));
            case HIGHPASS -> List.of(Root.real(one));
            case BANDPASS -> List.of(Root.real(one.negate()), Root.real(one));
            case BANDSTOP -> List.of(Root.of(below));
        };
    }

    /** A band filter splits a conjugate pair in two, the roots of {@code above - root * below}. */
    private List<Root> factors(Prototype.Root root) {
        if (root.isReal() || response.edgeCount() == 1) {
            return List.of(Root.of(substitute(root)));
        }
        List<Complex> c = IntStream.range(0, 3)
                .mapToObj(k -> Complex.of(above.get(k)).subtract(root.at().multiply(below.get(k))))
                .toList();
        Complex mean = c.get(1).divide(-2);
        Complex spread = eitherSquareRoot(mean.multiply(mean).subtract(c.get(0).multiply(c.get(2))));
        return Stream.of(mean.add(spread), mean.subtract(spread))
                .map(z -> z.divide(c.get(0)))
                .map(z -> Root.pair(z.re().multiply(-2), z.norm()))
                .toList();
    }

    /** One of the two square roots; the branch cut is turned away from the value. */
    static Complex eitherSquareRoot(Complex z) {
        return z.re().ball().isNegative() ? ComplexFunctions.sqrt(z.negate()).timesI() : ComplexFunctions.sqrt(z);
    }
}
