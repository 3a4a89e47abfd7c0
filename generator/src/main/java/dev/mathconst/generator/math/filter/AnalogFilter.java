package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Analog filters: a prototype moved to its band, and the bilinear transform that makes one digital. */
public final class AnalogFilter {
    private AnalogFilter() {}

    /** The edges are in radians a second. */
    public static FilterDesign of(Prototype prototype, RecursiveFilter.Response response, List<Real> edges) {
        Real zero = Real.of(0, edges.get(0).precision());
        boolean band = response.edgeCount() == 2;
        boolean inverted =
                response == RecursiveFilter.Response.HIGHPASS || response == RecursiveFilter.Response.BANDSTOP;
        Real width = band ? edges.get(1).subtract(edges.get(0)) : edges.get(0);
        Real squaredCenter = band ? edges.get(0).multiply(edges.get(1)) : zero;
        Function<Prototype.Root, Stream<List<Real>>> factors = root -> {
            Real scale = inverted ? width.divide(root.norm()) : width;
            Complex at = root.at().multiply(scale);
            if (band) {
                return split(at, squaredCenter);
            }
            return Stream.of(
                    root.isReal()
                            ? Factored.linear(at.re())
                            : Factored.quadratic(at.re(), root.norm().multiply(scale.square())));
        };
        List<List<Real>> zeros =
                new ArrayList<>(prototype.zeros().stream().flatMap(factors).toList());
        if (response != RecursiveFilter.Response.LOWPASS) {
            zeros.addAll(Collections.nCopies(
                    prototype.zerosAtInfinity(),
                    band && inverted ? Factored.quadratic(zero, squaredCenter) : Factored.linear(zero)));
        }
        Real gain = prototype.gain();
        if (!inverted) {
            gain = gain.multiply(width.pow(prototype.zerosAtInfinity()));
            for (Prototype.Root pole : prototype.poles()) {
                gain = gain.multiply(pole.constantTerm());
            }
            for (Prototype.Root root : prototype.zeros()) {
                gain = gain.divide(root.constantTerm());
            }
        }
        return FilterDesign.of(
                new Factored(gain, zeros, 0),
                new Factored(
                        zero.add(1), prototype.poles().stream().flatMap(factors).toList(), 0),
                FilterDesign.Plane.ANALOG);
    }

    /** The real factors that have the roots of {@code s^2 - root s + squaredCenter}. */
    private static Stream<List<Real>> split(Complex root, Real squaredCenter) {
        Complex mean = root.divide(2);
        if (root.im().isZero()) {
            return Stream.of(Factored.quadratic(mean.re(), squaredCenter));
        }
        Complex spread = RecursiveFilter.eitherSquareRoot(mean.multiply(mean).subtract(Complex.of(squaredCenter)));
        return Stream.of(mean.add(spread), mean.subtract(spread)).map(s -> Factored.quadratic(s.re(), s.norm()));
    }

    /** Replaces s by {@code 2 rate (z - 1) / (z + 1)}, with no prewarping. */
    public static FilterDesign bilinear(FilterDesign analog, Real rate) {
        int order = Math.max(analog.numerator().degree(), analog.denominator().degree());
        Real scale = rate.multiply(2);
        Factored denominator = bilinear(analog.denominator(), scale, order);
        if (denominator.delay() > 0) {
            throw new MathException("a pole at s = 2*fs has no image under the bilinear transform");
        }
        return FilterDesign.of(bilinear(analog.numerator(), scale, order), denominator, FilterDesign.Plane.DIGITAL);
    }

    private static Factored bilinear(Factored polynomial, Real scale, int order) {
        Real one = Real.of(1, scale.precision());
        Factored image =
                new Factored(polynomial.gain(), Collections.nCopies(order - polynomial.degree(), List.of(one, one)), 0);
        for (List<Real> factor : polynomial.factors()) {
            int degree = factor.size() - 1;
            while (factor.get(degree).isZero()) {
                image = image.times(new Factored(scale, List.of(Factored.linear(one)), 0));
                degree--;
            }
            List<Real> sum = substitute(factor.subList(0, degree + 1), scale);
            // Roots on the imaginary axis land exactly on the unit circle.
            image = image.times(
                    degree == 2 && factor.get(1).isZero() && !sum.get(0).isZero()
                            ? new Factored(
                                    sum.get(0), List.of(List.of(one, sum.get(1).divide(sum.get(0)), one)), 0)
                            : Factored.of(sum));
        }
        return image;
    }

    /** Horner's rule in {@code scale (1 - 1/z) / (1 + 1/z)}, without the denominator. */
    static List<Real> substitute(List<Real> polynomial, Real scale) {
        Real one = Real.of(1, scale.precision());
        List<Real> sum = List.of(polynomial.get(0));
        List<Real> power = List.of(one);
        for (Real coefficient : polynomial.subList(1, polynomial.size())) {
            power = Convolution.of(power, List.of(one, one));
            sum = RecursiveFilter.add(Convolution.of(sum, List.of(scale, scale.negate())), power, coefficient);
        }
        return sum;
    }
}
